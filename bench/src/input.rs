//! The texts to parse: read from files, or made here.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use walkdir::WalkDir;

use crate::data;
use crate::work::Language;

/// One column of a table: a file, or all the Lua files of a folder.
#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub language: Language,
    pub files: Vec<File>,
}

#[derive(Clone)]
pub struct File {
    pub name: String,
    pub text: String,
}

impl Input {
    pub fn new(name: &str, language: Language, text: String) -> Input {
        let name = name.to_owned();
        Input { name: name.clone(), language, files: vec![File { name, text }] }
    }

    pub fn bytes(&self) -> usize {
        self.files.iter().map(|file| file.text.len()).sum()
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(|file| file.text.as_str())
    }
}

/// Inputs that are the same on every run.
pub fn seeded() -> Vec<Input> {
    const BYTES: usize = 1_000_000;
    vec![
        Input::new("numbers", Language::Json, data::json::numbers(BYTES)),
        Input::new("records", Language::Json, data::json::records(BYTES)),
        Input::new("prose", Language::Json, data::json::prose(BYTES)),
        Input::new("functions", Language::Lua, data::lua::functions(BYTES / 4)),
    ]
}

/// The inputs at `path`. A folder gives one for each JSON file, and one for all its Lua files.
pub fn read(path: &Path) -> Result<Vec<Input>> {
    if !path.is_dir() {
        return Ok(vec![read_file(path)?]);
    }
    let mut inputs = Vec::new();
    let mut lua = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name() {
        let entry = entry?;
        let path = entry.path();
        match language(path).filter(|_| entry.file_type().is_file()) {
            Some(Language::Json) => inputs.push(read_file(path)?),
            Some(Language::Lua) => match text(path) {
                Ok(text) => lua.push(File { name: path.display().to_string(), text }),
                Err(error) => eprintln!("left out: {error:#}"),
            },
            None => {}
        }
    }
    if !lua.is_empty() {
        inputs.push(Input { name: last_part(path), language: Language::Lua, files: lua });
    }
    let path = path.display();
    ensure!(!inputs.is_empty(), "{path} has no .json or .lua files");
    Ok(inputs)
}

fn read_file(path: &Path) -> Result<Input> {
    let Some(language) = language(path) else {
        bail!("{} is no .json file, .lua file or folder", path.display());
    };
    Ok(Input::new(&last_part(path), language, text(path)?))
}

fn text(path: &Path) -> Result<String> {
    let text =
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(!text.is_empty(), "{} is empty", path.display());
    Ok(text)
}

fn language(path: &Path) -> Option<Language> {
    match path.extension()?.to_str()? {
        "json" => Some(Language::Json),
        "lua" => Some(Language::Lua),
        _ => None,
    }
}

fn last_part(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str());
    name.to_string_lossy().into_owned()
}
