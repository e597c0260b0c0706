// Reads a .pptx, and holds it to the rules of ECMA-376 for its package and for each element that we write.
import { posix } from "node:path";
import JSZip from "jszip";
import { expect } from "./fixtures.js";

const [FILL, COLOUR] = ["(noFill|solidFill)", "(srgbClr|schemeClr)"];
const RUN_STYLE = `ln? ${FILL}? latin? ea? cs?`;
const PARAGRAPH_STYLE = "lnSpc? spcBef? spcAft? buFont? (buNone|buAutoNum|buChar)? tabLst? defRPr?";
const ROLES = "accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink";
const each = (names, rule) => Object.fromEntries(names.split(" ").map((name) => [name, rule]));

/** By element: its children in the order and numbers that pml.xsd and dml-main.xsd allow. Any other has none. */
const CHILDREN = {
  presentation: "sldMasterIdLst? sldIdLst? sldSz? notesSz defaultTextStyle?",
  sldMasterIdLst: "sldMasterId*",
  sldIdLst: "sldId*",
  sldMaster: "cSld clrMap sldLayoutIdLst? txStyles?",
  sldLayoutIdLst: "sldLayoutId*",
  txStyles: "titleStyle? bodyStyle? otherStyle?",
  titleStyle: "lvl1pPr?",
  ...each("sld sldLayout", "cSld clrMapOvr?"),
  clrMapOvr: "masterClrMapping",
  cSld: "bg? spTree",
  bg: "bgRef",
  spTree: "nvGrpSpPr grpSpPr (sp|pic|graphicFrame)*",
  nvGrpSpPr: "cNvPr cNvGrpSpPr nvPr",
  sp: "nvSpPr spPr txBody?",
  nvSpPr: "cNvPr cNvSpPr nvPr",
  cNvSpPr: "spLocks?",
  nvPr: "ph?",
  spPr: `xfrm? prstGeom? ${FILL}? ln?`,
  xfrm: "off? ext?",
  prstGeom: "avLst?",
  txBody: "bodyPr lstStyle? p+",
  bodyPr: "normAutofit?",
  p: "pPr? (r|br)* endParaRPr?",
  ...each("pPr lvl1pPr", PARAGRAPH_STYLE),
  spcBef: "spcPts",
  r: "rPr? t",
  ...each("rPr defRPr endParaRPr", RUN_STYLE),
  pic: "nvPicPr blipFill spPr",
  nvPicPr: "cNvPr cNvPicPr nvPr",
  cNvPicPr: "picLocks?",
  blipFill: "blip? stretch?",
  stretch: "fillRect?",
  graphicFrame: "nvGraphicFramePr xfrm graphic",
  nvGraphicFramePr: "cNvPr cNvGraphicFramePr nvPr",
  graphic: "graphicData",
  graphicData: "tbl",
  tbl: "tblPr? tblGrid tr*",
  tblGrid: "gridCol*",
  tr: "tc*",
  tc: "txBody? tcPr?",
  tcPr: `lnL? lnR? lnT? lnB? ${FILL}?`,
  ...each("ln lnL lnR lnT lnB", `${FILL}?`),
  ...each(`solidFill bgRef dk1 lt1 dk2 lt2 ${ROLES}`, COLOUR),
  theme: "themeElements",
  themeElements: "clrScheme fontScheme fmtScheme",
  clrScheme: `dk1 lt1 dk2 lt2 ${ROLES}`,
  fontScheme: "majorFont minorFont",
  ...each("majorFont minorFont", "latin ea cs"),
  fmtScheme: "fillStyleLst lnStyleLst effectStyleLst bgFillStyleLst",
  ...each("fillStyleLst bgFillStyleLst", `${FILL}{3,}`),
  lnStyleLst: "ln{3,}",
  effectStyleLst: "effectStyle{3,}",
  effectStyle: "effectLst",
  Types: "(Default|Override)*",
  Relationships: "Relationship*",
  coreProperties: "title?",
};

const REQUIRED = {
  cNvPr: "id name",
  off: "x y",
  ...each("ext sldSz notesSz", "cx cy"),
  ...each("sldId sldMasterId sldLayoutId", "id r:id"),
  clrMap: `bg1 tx1 bg2 tx2 ${ROLES}`,
  ...each("srgbClr schemeClr spcPts", "val"),
  gridCol: "w",
  tr: "h",
  buAutoNum: "type",
  buChar: "char",
  tblStyleLst: "def",
};

/** By attribute, or by element and attribute: the least and the most of its whole number. */
const RANGES = {
  ...each("x y cx cy w h marL marR defTabSz", [0, 51_206_400]),
  indent: [-51_206_400, 51_206_400],
  sz: [100, 400_000],
  lvl: [0, 8],
  startAt: [1, 32_767],
  "spcPts val": [0, 158_400],
  "sldId id": [256, 2 ** 31 - 1],
  ...{ "sldMasterId id": [2 ** 31, 2 ** 32 - 1], "sldLayoutId id": [2 ** 31, 2 ** 32 - 1] },
};

/** Runs in the page, which has an XML parser. */
function parsed(sources) {
  const plain = (element) => ({
    name: element.localName,
    attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    children: [...element.children].map(plain),
    text: element.textContent,
  });
  return JSON.stringify(sources.map((xml) => plain(new DOMParser().parseFromString(xml, "text/xml").documentElement)));
}

const flattened = (element) => [element, ...element.children.flatMap(flattened)];
export const within = (root, ...names) => flattened(root).filter(({ name }) => names.includes(name));

function* faultsOfElement({ name, attributes, children }) {
  const held = children.map((child) => `${child.name},`).join("");
  const model = (CHILDREN[name] ?? "").replace(/[a-z]\w*/gi, "(?:$&,)").replaceAll(" ", "");
  if (!new RegExp(`^${model}$`).test(held)) yield `${name} holds ${held}`;
  for (const key of REQUIRED[name]?.split(" ") ?? []) if (!(key in attributes)) yield `${name} lacks ${key}`;
  for (const [key, value] of Object.entries(attributes)) {
    const range = RANGES[`${name} ${key}`] ?? RANGES[key];
    const isInRange = !range || (/^-?\d+$/.test(value) && value >= range[0] && value <= range[1]);
    if (!isInRange || (name === "srgbClr" && !/^[\da-f]{6}$/i.test(value))) yield `${name} has ${key}="${value}"`;
  }
  const columns = children.find((child) => child.name === "tblGrid")?.children.length;
  if (children.some((row) => row.name === "tr" && row.children.length !== columns)) yield "a table is ragged";
}

function* faultsOfPackage(paths, roots) {
  const types = roots.get("[Content_Types].xml").children.map(({ attributes }) => attributes);
  const typed = types.flatMap(({ PartName }) => PartName?.slice(1) ?? []);
  const linked = [];
  for (const [path, root] of roots) {
    for (const element of flattened(root)) for (const fault of faultsOfElement(element)) yield `${path}: ${fault}`;
    const ids = within(root, "cNvPr", "sldId", "Relationship").map(({ attributes }) => attributes.id ?? attributes.Id);
    if (new Set(ids).size < ids.length) yield `${path} repeats an id`;
    for (const { attributes } of within(root, "Relationship"))
      linked.push(posix.join(posix.dirname(path), "..", attributes.Target));
    const links = roots.get(path.replace(/[^/]+$/, "_rels/$&.rels"))?.children ?? [];
    for (const id of flattened(root).flatMap(({ attributes }) => attributes["r:id"] ?? attributes["r:embed"] ?? []))
      if (!links.some(({ attributes }) => attributes.Id === id)) yield `${path} has no relationship ${id}`;
  }
  for (const path of [...typed, ...linked]) if (!paths.includes(path)) yield `${path} is named, and does not exist`;
  for (const path of paths.filter((one) => one !== "[Content_Types].xml")) {
    const ending = path.split(".").at(-1);
    const hasType = ending === "xml" ? typed.includes(path) : types.some(({ Extension }) => Extension === ending);
    if (!hasType) yield `${path} has no content type`;
    if (ending !== "rels" && !linked.includes(path)) yield `nothing links to ${path}`;
  }
}

/** Each slide's tree and text, and the width in pixels of each picture. A file that breaks a rule fails the test. */
export async function readSlides(page, bytes) {
  const zip = await JSZip.loadAsync(bytes);
  const parts = zip.file(/\.(xml|rels)$/);
  const trees = JSON.parse(await page.evaluate(parsed, await Promise.all(parts.map((one) => one.async("string")))));
  const roots = new Map(parts.map(({ name }, at) => [name, trees[at]]));
  expect([...faultsOfPackage(Object.keys(zip.files), roots)]).toEqual([]);
  const links = roots.get("ppt/_rels/presentation.xml.rels").children.map(({ attributes }) => attributes);
  const slides = within(roots.get("ppt/presentation.xml"), "sldId").map(({ attributes }) =>
    roots.get(`ppt/${links.find(({ Id }) => Id === attributes["r:id"]).Target}`),
  );
  const pictures = await Promise.all(zip.file(/\.png$/).map((one) => one.async("nodebuffer")));
  return { slides, texts: slides.map(({ text }) => text.trim()), widths: pictures.map((png) => png.readUInt32BE(16)) };
}
