//! Presents Pilewright's results, in English or Chinese. Nothing here works out a result.
//!
//! **This crate is internal** and changes without notice. Programs should use
//! `pilewright-project`.

// Results' fields are named as their JSON keys, which end in a unit.
#![allow(non_snake_case)]

pub mod book;
mod chapters;
pub mod csv;
pub mod document;
pub mod figures;
pub mod page;
pub mod rows;
mod site;
pub mod terminal;
pub mod vtk;
mod wording;

pub use wording::Language;
