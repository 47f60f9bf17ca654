// Each list of headings is in order of preference, and is written as `plain` returns it.
import { words } from '../tables/table';

export const INSTRUMENT_HEADINGS = [
  ...words('instrument ticker symbol tickersymbol holdingticker stockticker code instrumentcode riskfactor securityid'),
  ...words('isin symbolisin cusip sedol ric wkn wknisin isinwkn financialinstrument security asset stock holding'),
];
/** In a file with a column headed Terms, these headings describe a position and do not give its code. */
export const VAGUE_INSTRUMENT_HEADINGS = words('id name securityname');
/** These count only where none of the others is present. */
export const OTHER_INSTRUMENT_HEADINGS = [
  ...words('symboolisin symbool symbole symboleisin simbolo simboloisin codeisin isincode mnemo mnemonique kurzel'),
  ...words('valor valorennummer identifier fundname investmentname investment product produkt produit'),
  ...words('wertpapier bezeichnung titre libelle valeur'),
];
export const ISIN_HEADINGS = words('isin isincode codeisin');

/** A quantity under one of these headings is the face amount of a bond. */
export const FACE_HEADINGS = words('face facevalue parvalue faceamount par');
/** A quantity under one of these may count face or contracts, though London also counts shares as nominal. */
export const FACE_OR_CONTRACT_HEADINGS = [...FACE_HEADINGS, ...words('nominal nominale nennwert contracts')];
export const QUANTITY_HEADINGS = [
  ...words('quantity qty qtyquantity quantityheld shares sharesheld numberofshares noofshares sharesparvalue units'),
  ...words('unitsheld contracts face facevalue parvalue nominal stuck stuckzahl stucknominal anzahl menge bestand'),
  ...words('stucknom stucknominale stucke nominale aantal quantite cantidad position'),
  ...words(
    'sharespar longquantity longqty longshares quantitylong faceamount par nennwert qte nombre nombredetitres quantita antal',
  ),
];
/** Some files have the short positions in a column of their own. */
export const SHORT_QUANTITY_HEADINGS = words('shortquantity shortqty shortshares quantityshort qtyshort sharesshort');

const MARKET_VALUE = words(
  'marketvalue mktvalue mktval mktvalmarketvalue currentvalue positionvalue marktwert kurswert value mv',
);
const MARKET_VALUE_ABROAD = words('wert valorisation valeurdemarche valeurboursiere valeur waarde controvalore');
/** A market value comes first, because an Amount beside it is a cost or a count. */
export const AMOUNT_HEADINGS = [...MARKET_VALUE, 'amount', 'exposure', ...MARKET_VALUE_ABROAD, 'betrag', 'montant'];
/** These state what a row is worth. The last ones may be in any currency, and so never give a size. */
export const VALUE_HEADINGS = [
  ...MARKET_VALUE,
  ...MARKET_VALUE_ABROAD,
  ...words('marketvaluebase basemarketvalue baseamount totalvalue totalmarketvalue valuation fairvalue aktuellerwert'),
  ...words('markvalue marketvaluelocal localmarketvalue localvalue'),
];
/** A cost or an average price is no price of the market, so its headings are not among these. */
export const PRICE_HEADINGS = [
  ...words('price lastprice marketprice currentprice shareprice last close closing kurs closeprice closingprice'),
  ...words(
    'markprice unitprice localprice pricelocal cleanprice aktuellerkurs letzterkurs schlusskurs cours derniercours',
  ),
  ...words('mark aktkurs bewertungskurs cloture slotkoers koers precio prezzo'),
];
export const NOTIONAL_HEADINGS = words('notionalvalue notional nominalwert');

export const SIDE_HEADINGS = words('side longshort longorshort ls direction buysell buyorsell bs positionside');
/** A column with one of these headings gives the side only if a cell in it says long or short. */
export const MAYBE_SIDE_HEADINGS = words('position positiontype type');
/** A bare Type is not among these, as Fidelity writes Cash there for every stock that is not held on margin. */
export const ASSET_CLASS_HEADINGS = [
  ...words('assetclass assettype assetcategory securitytype instrumenttype producttype investmenttype'),
  ...words('anlageklasse wertpapierart classedactifs'),
];
