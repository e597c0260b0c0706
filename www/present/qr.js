import { encode } from "uqr";
import { h, svg } from "../lib/dom.js";
import { grouped } from "../lib/text.js";

/** What the densest QR code holds. */
const CAPACITY = 2953;

/**
 * Black on white in either theme, as not every camera reads the reverse.
 * @param {string} url
 */
export function qrCode(url) {
  if (url.length > CAPACITY) {
    return h(
      "p",
      { role: "alert" },
      `This link has ${grouped(url.length)} characters; the limit for a QR code is ${grouped(CAPACITY)}.`,
    );
  }
  const { data, size } = encode(url, { border: 4 });
  const d = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return svg(
    "svg",
    { class: "qr", viewBox: `0 0 ${size} ${size}`, role: "img", "aria-label": "QR code of the link" },
    svg("path", { d }),
  );
}
