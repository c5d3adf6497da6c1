//! The jobs that parsers are compared on.

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    Json,
    Lua,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Work {
    Recognise,
    Value,
    JsonTree,
    LuaTree,
}

impl Work {
    pub fn title(self) -> &'static str {
        match self {
            Work::Recognise => "Recognise JSON",
            Work::Value => "Build a serde_json::Value",
            Work::JsonTree => "JSON to a lossless tree",
            Work::LuaTree => "Lua to a lossless tree",
        }
    }

    pub fn language(self) -> Language {
        match self {
            Work::Recognise | Work::Value | Work::JsonTree => Language::Json,
            Work::LuaTree => Language::Lua,
        }
    }
}
