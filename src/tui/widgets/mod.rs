//! Parts that several screens are made of.

pub mod footer;
pub mod form;
pub mod header;
pub mod list;
pub mod page;
pub mod slide;
