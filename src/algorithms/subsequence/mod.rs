//! Common subsequences

mod lcs;

chapter! { "Common subsequences":
    lcs [LcsLength, LcsArrows, Lcs]
}
