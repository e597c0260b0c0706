/** Whether a lesson's parts stand one above the other, as on a phone. Must match the rule in style/stacked.css. */
export const isStacked = matchMedia("(width < 860px), (height < 480px)");
