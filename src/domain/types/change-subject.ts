import { enumeration } from '../../engine/declarations/types';

export const CHANGE_SUBJECT = enumeration('ChangeSubject', 'The kind of thing that a change is about.', {
  OBSERVATION: "A risk factor's value on one day.",
  RISK_FACTOR: "A risk factor's definition.",
  CURVE: "A curve's definition.",
  INSTRUMENT: 'An instrument that is saved by code, or its terms from one day on.',
  PORTFOLIO: "A portfolio's name, currency or parent.",
  HOLDINGS: "One position in a portfolio's holdings of one date.",
  SCENARIO: 'A stored scenario.',
  LIMIT: 'One limit of a portfolio.',
  REPORT: 'A frozen report of a portfolio.',
  SPLIT: 'One split of a risk factor.',
  TRADE: 'One booked trade of a portfolio.',
  ACTUAL_PNL: "A portfolio's actual P&L of one day.",
  BREACH: "One breach of a portfolio's limit, with its sign-offs.",
  CLOSE: "A portfolio's close of one day, with its report.",
  OFFICIAL_MODEL: "A portfolio's official model from one day on.",
  SCENARIO_PNL: "An instrument's value and scenario P&L of one day.",
  MARK: "An instrument's mark of one day.",
  CALENDAR: 'The holidays that a calendar was saved with.',
  SURFACE: "A surface's definition.",
});

export type ChangeSubject = (typeof CHANGE_SUBJECT.values)[number];
