//! Matrices and repeats

mod comparison_half;
mod comparison_matrix;
mod matrix;
mod matrix_search;
mod repeats;

chapter! { "Matrices and repeats":
    comparison_matrix [ComparisonMatrix]
    comparison_half [ComparisonHalf]
    matrix_search [MatrixSearch]
    repeats [RepeatsVisited, RepeatsDiagonal, RepeatsRunLength, RepeatsErase]
}
