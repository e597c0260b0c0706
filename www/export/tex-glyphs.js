// What pdflatex calls each character, with Latin Modern, textcomp and amssymb.

/**
 * @param {string} list Entries between spaces: a character, and then the name of its command.
 * @returns {Record<string, string>}
 */
const commands = (list) =>
  Object.fromEntries(
    list
      .trim()
      .split(/\s+/)
      .map(([symbol, ...name]) => [symbol, `\\${name.join("")}`]),
  );

/** In text. @type {Record<string, string>} */
export const NAMED = {
  ...commands(`
    \\textbackslash ^textasciicircum ~textasciitilde \`textasciigrave 'textquotesingle "textquotedbl
    ␣textvisiblespace …dots –textendash —textemdash ―textemdash •textbullet ‘textquoteleft ’textquoteright
    ʻtextquoteleft ʼtextquoteright “textquotedblleft ”textquotedblright „quotedblbase ‚quotesinglbase «guillemotleft
    »guillemotright ‹guilsinglleft ›guilsinglright ¡textexclamdown ¿textquestiondown §textsection ¶textparagraph
    †textdagger ‡textdaggerdbl °textdegree ‰textperthousand ©textcopyright ®textregistered ™texttrademark №textnumero
    €texteuro £textsterling ¥textyen ¢textcent ¤textcurrency ¦textbrokenbar ªtextordfeminine ºtextordmasculine
    ´textasciiacute ¨textasciidieresis ¯textasciimacron µtextmu ¼textonequarter ½textonehalf ¾textthreequarters
    ⁄textfractionsolidus ⟦textlbrackdbl ⟧textrbrackdbl ƒtextflorin
    ßss ẞSS æae ÆAE œoe ŒOE øo ØO łl ŁL ðdh ÐDH đdj ĐDJ þth ÞTH ŋng ŊNG ıi ȷj`),
  // A true prime is a superscript, and too small for a slide.
  "′": "\\textquotesingle",
  "\u00a0": "\\nobreakspace",
  "\u00ad": "\\-",
  "¸": "\\c{\\ }",
  "‐": "-",
  "‑": "\\mbox{-}",
  // These have no glyph of their own, and are made of others.
  ħ: "\\mbox{\\rlap{\\rule[1.2ex]{0.35em}{0.05em}}h}",
  Ħ: "\\mbox{\\rlap{\\rule[1.2ex]{0.7em}{0.05em}}H}",
  ŧ: "\\mbox{\\rlap{\\rule[0.5ex]{0.35em}{0.05em}}t}",
  Ŧ: "\\mbox{\\rlap{\\kern0.15em\\rule[0.7ex]{0.4em}{0.05em}}T}",
  ĸ: "\\scalebox{0.7}{K}",
  ə: "\\rotatebox[origin=c]{180}{e}",
  Ə: "\\scalebox{1.4}{\\rotatebox[origin=c]{180}{e}}",
};

/** In mathematics, which is also the only Greek that every TeX has. @type {Record<string, string>} */
export const MATHS = {
  ...commands(`
    αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa λlambda μmu νnu
    ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ϝdigamma
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
    ×times ✗times ✘times ✕times ÷div ±pm ∓mp ·cdot ⋅cdot ∙bullet ∘circ ◦circ ∗ast ⋆star ★bigstar ⊕oplus ⊖ominus ⊗otimes
    ⊙odot √surd ∑sum ∏prod ∐coprod ∫int ∬iint ∮oint ∂partial ∇nabla ∆Delta ∞infty ℓell ℏhbar ℵaleph ℘wp ℜRe ℑIm
    ≠neq ≤leq ≥geq ⩽leqslant ⩾geqslant ≦leqq ≧geqq ≪ll ≫gg ≲lesssim ≳gtrsim ≈approx ∼sim ≃simeq ≅cong ≡equiv ≍asymp
    ≐doteq ≜triangleq ∝propto ≺prec ≻succ ⪯preceq ⪰succeq ≼preccurlyeq ≽succcurlyeq ∣mid ∤nmid ∥parallel ‖| ∠angle
    ∈in ∉notin ∋ni ∅emptyset ⌀varnothing ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊊subsetneq ⊋supsetneq ⊏sqsubset ⊐sqsupset
    ⊑sqsubseteq ⊒sqsupseteq ∪cup ∩cap ⋃bigcup ⋂bigcap ⊎uplus ⊔sqcup ⊓sqcap ∖setminus ∁complement
    ∀forall ∃exists ¬neg ∧wedge ∨vee ⋀bigwedge ⋁bigvee ⊻veebar ⊤top ⊥bot ⊢vdash ⊣dashv ⊨vDash ∴therefore ∵because
    ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle 〈langle 〉rangle ⋯cdots ⋮vdots ⋱ddots
    ←leftarrow →rightarrow ↑uparrow ↓downarrow ↔leftrightarrow ↕updownarrow ↖nwarrow ↗nearrow ↘searrow ↙swarrow ↦mapsto
    ↵hookleftarrow ↩hookleftarrow ↪hookrightarrow ⇐Leftarrow ⇒Rightarrow ⇔Leftrightarrow ⇑Uparrow ⇓Downarrow
    ⟵longleftarrow ⟶longrightarrow ⟷longleftrightarrow ⟸Longleftarrow ⟹Longrightarrow ⟺Longleftrightarrow ⟼longmapsto
    ⇄rightleftarrows ⇌rightleftharpoons ⇝rightsquigarrow ↠twoheadrightarrow
    ◆diamond ⋄diamond ◇lozenge □square ■blacksquare ∎blacksquare △triangle ▲blacktriangle ▼blacktriangledown
    ▷triangleright ◁triangleleft ▶blacktriangleright ◀blacktriangleleft ○circ ●bullet ✓checkmark ✔checkmark
    ℕmathbb{N} ℤmathbb{Z} ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C} ℙmathbb{P} 𝔹mathbb{B} 𝔼mathbb{E} 𝒪mathcal{O} 𝒫mathcal{P}
    ℒmathcal{L} 𝒜mathcal{A}`),
  "−": "-",
  "≔": ":=",
  "∶": ":",
  "∕": "/",
  ο: "o",
};

/** TeX has no names for the Greek capitals that look like Latin ones. */
export const LOOKALIKES = Object.fromEntries([..."ΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((greek, at) => [greek, "ABEZHIKMNOPTX"[at]]));

/** By combining mark. */
export const TEXT_ACCENTS = commands(`
  \u0300\` \u0301' \u0302^ \u0303~ \u0304= \u0305= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d
  \u0326textcommabelow \u0327c \u0328k \u0331b`);
export const MATHS_ACCENTS = commands(`
  \u0300grave \u0301acute \u0302hat \u0303tilde \u0304bar \u0305bar \u0306breve \u0307dot \u0308ddot \u030ccheck
  \u0342tilde \u20d7vec`);

const VIETNAMESE = ["ÀÁÃẢẠÂẦẤẪẨẬĂẰẮẴẲẶÈÉẼẺẸÊỀẾỄỂỆÌÍĨỈ", "ỊÒÓÕỎỌÔỒỐỖỔỘƠỜỚỠỞỢÙÚŨỦỤƯỪỨỮỬỰỲÝỸ"];

/** Where Latin Modern's Vietnamese encoding, T5, has each letter. */
export const T5_SLOTS = new Map([
  ...[..."ỶỷỴỵ"].map((letter, at) => /** @type {const} */ ([letter, 26 + at])),
  ...VIETNAMESE.flatMap((row) => [...row, ...row.toLowerCase()]).map(
    (letter, at) => /** @type {const} */ ([letter, 128 + at]),
  ),
]);
