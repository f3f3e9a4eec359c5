export interface Unit {
  readonly symbol: string;
  readonly singular: string;
  readonly plural: string;
  /** Units convert only within one kind. */
  readonly kind: string;
  /** In the SI unit of its kind. */
  readonly size: number;
  /** The SI value of its zero, for temperatures. */
  readonly zero: number;
  /** The code of the unit to show beside it. */
  readonly partner: string;
}

// For each unit: its codes; symbol; name, with the plural if that is not regular; size; partner; zero.
const TABLES: Record<string, string> = {
  length: `m; m; metre; 1; ft | km; km; kilometre; 1e3; mi | cm; cm; centimetre; 0.01; in
    | mm; mm; millimetre; 1e-3; in | um μm; μm; micrometre; 1e-6; in | nm; nm; nanometre; 1e-9; in
    | mi mile miles; mi; mile; 1609.344; km | ft foot feet; ft; foot/feet; 0.3048; m
    | in inch; in; inch/inches; 0.0254; mm | yd; yd; yard; 0.9144; m | nmi; nmi; nautical mile; 1852; km
    | fathom; fathoms; fathom; 1.8288; m | AU au; AU; astronomical unit; 149597870700; km
    | ly; ly; light-year; 9.4607304725808e15; AU | pc; pc; parsec; 3.0856775814914e16; ly`,
  area: `m2 sqm; m²; square metre; 1; sqft | km2 sqkm; km²; square kilometre; 1e6; sqmi
    | cm2; cm²; square centimetre; 1e-4; sqin | ha; ha; hectare; 1e4; acre
    | acre acres; acres; acre; 4046.8564224; ha | sqmi mi2; sq mi; square mile; 2589988.110336; km2
    | sqft ft2; sq ft; square foot/square feet; 0.09290304; m2
    | sqin; sq in; square inch/square inches; 6.4516e-4; cm2`,
  volume: `m3; m³; cubic metre; 1; cuft | km3; km³; cubic kilometre; 1e9; cumi
    | cc cm3; cm³; cubic centimetre; 1e-6; cuin | L l; L; litre; 1e-3; USgal | ml mL; mL; millilitre; 1e-6; cuin
    | cuft ft3; cu ft; cubic foot/cubic feet; 0.028316846592; m3 | cuyd; cu yd; cubic yard; 0.764554857984; m3
    | cuin; cu in; cubic inch/cubic inches; 1.6387064e-5; cc | cumi; cu mi; cubic mile; 4168181825.44; km3
    | USgal usgal; US gal; US gallon; 3.785411784e-3; L | impgal; imp gal; imperial gallon; 4.54609e-3; L
    | oilbbl; bbl; barrel; 0.158987294928; m3`,
  flow: `m3/s; m³/s; cubic metre per second/cubic metres per second; 1; cuft/s
    | cuft/s ft3/s; cu ft/s; cubic foot per second/cubic feet per second; 0.028316846592; m3/s
    | m3/d; m³/d; cubic metre per day/cubic metres per day; 1.1574074e-5; oilbbl/d
    | oilbbl/d; bbl/d; barrel per day/barrels per day; 1.8401307e-6; m3/d`,
  mass: `kg; kg; kilogram; 1; lb | g; g; gram; 1e-3; oz | t MT tonne; t; tonne; 1e3; ST
    | lb lbs; lb; pound; 0.45359237; kg | oz; oz; ounce; 0.028349523125; g | st; st; stone/stone; 6.35029318; kg
    | LT; long tons; long ton; 1016.0469088; t | ST; short tons; short ton; 907.18474; t
    | carat; carats; carat; 2e-4; g | ozt; ozt; troy ounce; 0.0311034768; g`,
  speed: `km/h kph; km/h; kilometre per hour/kilometres per hour; 0.2777777778; mph
    | mph; mph; mile per hour/miles per hour; 0.44704; km/h | kn knot; kn; knot; 0.5144444444; km/h
    | m/s; m/s; metre per second/metres per second; 1; ft/s | ft/s; ft/s; foot per second/feet per second; 0.3048; m/s
    | km/s; km/s; kilometre per second/kilometres per second; 1e3; mph`,
  power: `kW; kW; kilowatt; 1e3; hp | MW; MW; megawatt; 1e6; hp | hp; hp; horsepower/horsepower; 745.69987; kW
    | PS; PS; metric horsepower/metric horsepower; 735.49875; kW`,
  pressure: `kPa; kPa; kilopascal; 1e3; psi | bar; bar; bar; 1e5; kPa
    | psi; psi; pound per square inch/pounds per square inch; 6894.757293; kPa`,
  density: `PD/km2 /km2 PD/sqkm /sqkm; per km²; per square kilometre/per square kilometre; 1; /sqmi
    | PD/sqmi /sqmi; per sq mi; per square mile/per square mile; 0.3861021585; /km2`,
  temperature: `C °C; °C; degree Celsius/degrees Celsius; 1; F; 273.15 | K; K; kelvin; 1; C
    | F °F; °F; degree Fahrenheit/degrees Fahrenheit; 0.55555555556; C; 255.37222222`,
  'temperature change': `C-change; °C; degree Celsius/degrees Celsius; 1; F-change
    | F-change; °F; degree Fahrenheit/degrees Fahrenheit; 0.55555555556; C-change`,
};

const UNITS = new Map<string, Unit>();
for (const [kind, table] of Object.entries(TABLES)) {
  for (const entry of table.split('|')) {
    const [codes, symbol, names, size, partner, zero = 0] = entry.trim().split('; ');
    const [singular, plural = `${singular}s`] = names.split('/');
    const unit = { symbol, singular, plural, kind, size: Number(size), zero: Number(zero), partner };
    for (const code of codes.split(' ')) UNITS.set(code, unit);
  }
}

const MULTIPLES = ['thousand', 'million', 'billion', 'trillion'];

/** Also knows multiples, such as `e6acre` and `Moilbbl`. */
export function unitOf(code: string): Unit | undefined {
  const [, power, letter, baseCode] = /^(?:e(3|6|9|12)|([kMGT])(?=oilbbl|cuft|USgal))?(.*)$/s.exec(code)!;
  const unit = UNITS.get(baseCode);
  const thousands = power ? Number(power) / 3 : 'kMGT'.indexOf(letter) + 1;
  if (unit === undefined || thousands === 0) return unit;
  const multiple = MULTIPLES[thousands - 1];
  const plural = `${multiple} ${unit.plural}`;
  return {
    ...unit,
    symbol: `${multiple} ${unit.symbol}`,
    singular: plural,
    plural,
    size: unit.size * 1000 ** thousands,
  };
}
