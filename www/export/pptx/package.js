// The parts of a .pptx around its slides. Content types and relationships are made from the parts, so they cannot disagree.
import JSZip from "jszip";
import { element, escaped, xmlFile } from "../xml.js";
import { emu, shapeTree, titleShape } from "./shapes.js";

/**
 * @typedef {{ shapes: import("./shapes.js").Shape[], images: Blob[] }} Page
 * @typedef {{ path: string, relation: string, type?: string, content: string | Blob, links?: Part[] }} Part
 *   `relation` is what it is to a part that links to it.
 */

/** In points: PowerPoint's own wide slide. */
export const [WIDTH, HEIGHT, MARGIN] = [960, 540, 32];
export const TITLE = { box: { x: MARGIN, y: 14, w: WIDTH - 2 * MARGIN, h: 52 }, size: 28 };

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const OFFICE = "application/vnd.openxmlformats-officedocument";
const DRAWING = { "xmlns:a": `${SCHEMAS}/drawingml/2006/main` };
const NAMESPACES = { ...DRAWING, "xmlns:r": RELATIONS, "xmlns:p": `${SCHEMAS}/presentationml/2006/main` };
/** The least that the schema allows. Masters and layouts share one range. */
const [FIRST_SLIDE_ID, MASTER_ID] = [256, 2 ** 31];
const ACCENTS = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}`);

/** @param {number} at Among a part's links. */
const linkId = (at) => `rId${at + 1}`;
/** @param {number} at Among a page's images, which follow its layout. */
export const imageLink = (at) => linkId(at + 1);

/** @type {(kind: string, path: string, root: string, links?: Part[]) => Part} */
const partOf = (kind, path, root, links = []) => ({
  path: `ppt/${path}.xml`,
  relation: `${RELATIONS}/${kind}`,
  type: `${OFFICE}.presentationml.${kind}+xml`,
  content: xmlFile(root),
  links,
});

/** @type {(hex: (colour: string) => string) => Part} */
function themeOf(hex) {
  const colours = [
    ...Object.entries({ dk1: "ink", lt1: "card", dk2: "muted", lt2: "page" }),
    ...ACCENTS.map((role, at) => [role, `series-${at}`]),
    ...Object.entries({ hlink: "read", folHlink: "muted" }),
  ].map(([role, colour]) => element(`a:${role}`, {}, element("a:srgbClr", { val: hex(colour) })));
  const font = '<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>';
  const fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';
  // The schema asks for three of each.
  const styles = Object.entries({
    fillStyleLst: fill,
    lnStyleLst: element("a:ln", { w: emu(1) }, fill),
    effectStyleLst: "<a:effectStyle><a:effectLst/></a:effectStyle>",
    bgFillStyleLst: fill,
  }).map(([list, style]) => element(`a:${list}`, {}, style.repeat(3)));
  const name = "seqstep";
  const schemes = [
    element("a:clrScheme", { name }, colours),
    element("a:fontScheme", { name }, element("a:majorFont", {}, font), element("a:minorFont", {}, font)),
    element("a:fmtScheme", { name }, styles),
  ];
  const root = element("a:theme", { ...DRAWING, name }, element("a:themeElements", {}, schemes));
  return { ...partOf("theme", "theme/theme1", root), type: `${OFFICE}.theme+xml` };
}

function masterXml() {
  const background = '<p:bg><p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef></p:bg>';
  const own = Object.fromEntries([...ACCENTS, "hlink", "folHlink"].map((role) => [role, role]));
  const type = element(
    "a:defRPr",
    { sz: 100 * TITLE.size, b: 1 },
    '<a:solidFill><a:schemeClr val="tx1"/></a:solidFill><a:latin typeface="+mj-lt"/>',
  );
  const titleStyle = element("p:titleStyle", {}, element("a:lvl1pPr", { algn: "l" }, type));
  return element(
    "p:sldMaster",
    NAMESPACES,
    element("p:cSld", {}, background, shapeTree([titleShape("", { box: TITLE.box })])),
    element("p:clrMap", { bg1: "lt1", tx1: "dk1", bg2: "lt2", tx2: "dk2", ...own }),
    element("p:sldLayoutIdLst", {}, element("p:sldLayoutId", { id: MASTER_ID + 1, "r:id": linkId(0) })),
    element("p:txStyles", {}, titleStyle, "<p:bodyStyle/><p:otherStyle/>"),
  );
}

/** @type {(pages: Page[], theme: Part) => Part} */
function presentationOf(pages, theme) {
  const inherited = "<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>";
  const titleOnly = element("p:cSld", { name: "Title Only" }, shapeTree([titleShape("")]));
  const layoutXml = element("p:sldLayout", { ...NAMESPACES, type: "titleOnly" }, titleOnly, inherited);
  const layout = partOf("slideLayout", "slideLayouts/slideLayout1", layoutXml);
  const master = partOf("slideMaster", "slideMasters/slideMaster1", masterXml(), [layout, theme]);
  layout.links = [master];
  const slides = pages.map(({ shapes, images }, at) => {
    const root = element("p:sld", NAMESPACES, element("p:cSld", {}, shapeTree(shapes)), inherited);
    const media = images.map((content, number) => ({
      path: `ppt/media/image${at + 1}-${number + 1}.png`,
      relation: `${RELATIONS}/image`,
      content,
    }));
    return partOf("slide", `slides/slide${at + 1}`, root, [layout, ...media]);
  });
  const root = element(
    "p:presentation",
    NAMESPACES,
    element("p:sldMasterIdLst", {}, element("p:sldMasterId", { id: MASTER_ID, "r:id": linkId(0) })),
    element(
      "p:sldIdLst",
      {},
      slides.map((_, at) => element("p:sldId", { id: FIRST_SLIDE_ID + at, "r:id": linkId(at + 1) })),
    ),
    element("p:sldSz", { cx: emu(WIDTH), cy: emu(HEIGHT) }),
    element("p:notesSz", { cx: emu(540), cy: emu(720) }),
  );
  const noStyle = "{2D5ABB26-0587-4C30-8999-92F81FD0307C}";
  const settings = [
    partOf("presProps", "presProps", element("p:presentationPr", NAMESPACES)),
    partOf("viewProps", "viewProps", element("p:viewPr", NAMESPACES)),
    partOf("tableStyles", "tableStyles", element("a:tblStyleLst", { ...DRAWING, def: noStyle })),
  ];
  return {
    ...partOf("officeDocument", "presentation", root, [master, ...slides, theme, ...settings]),
    type: `${OFFICE}.presentationml.presentation.main+xml`,
  };
}

/** @type {(title: string) => Part} */
const propertiesOf = (title) => ({
  path: "docProps/core.xml",
  relation: `${SCHEMAS}/package/2006/relationships/metadata/core-properties`,
  type: "application/vnd.openxmlformats-package.core-properties+xml",
  content: xmlFile(
    element(
      "cp:coreProperties",
      {
        "xmlns:cp": `${SCHEMAS}/package/2006/metadata/core-properties`,
        "xmlns:dc": "http://purl.org/dc/elements/1.1/",
      },
      element("dc:title", {}, escaped(title)),
    ),
  ),
});

/** @type {(from: string, links: Part[]) => string} */
function relationshipsXml(from, links) {
  const folders = from.split("/").slice(0, -1);
  const relative = (/** @type {string} */ path) =>
    folders.length ? "../".repeat(folders.length - 1) + path.slice(folders[0].length + 1) : path;
  const all = links.map(({ path, relation }, at) =>
    element("Relationship", { Id: linkId(at), Type: relation, Target: relative(path) }),
  );
  return xmlFile(element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, all));
}

/** @type {(title: string, pages: Page[], hex: (colour: string) => string) => Promise<Blob>} */
export function packaged(title, pages, hex) {
  const roots = [presentationOf(pages, themeOf(hex)), propertiesOf(title)];
  const parts = new Set(roots);
  for (const { links = [] } of parts) for (const link of links) parts.add(link);
  const types = [
    ...Object.entries({
      rels: "application/vnd.openxmlformats-package.relationships+xml",
      xml: "application/xml",
      png: "image/png",
    }).map(([Extension, ContentType]) => element("Default", { Extension, ContentType })),
    ...[...parts].map(({ path, type }) =>
      type ? element("Override", { PartName: `/${path}`, ContentType: type }) : "",
    ),
  ];
  const zip = new JSZip();
  /** @type {(path: string, content: string | Blob) => unknown} A PNG is compressed already. */
  const add = (path, content) =>
    zip.file(path, content, { createFolders: false, compression: typeof content === "string" ? "DEFLATE" : "STORE" });
  add("[Content_Types].xml", xmlFile(element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, types)));
  add("_rels/.rels", relationshipsXml("", roots));
  for (const { path, content, links } of parts) {
    add(path, content);
    if (links?.length) add(path.replace(/[^/]+$/, "_rels/$&.rels"), relationshipsXml(path, links));
  }
  return zip.generateAsync({ type: "blob", compression: "DEFLATE" });
}
