//! Reads examples out of Markdown. An example is a fenced block and those that follow it:
//!
//! | block | what it is |
//! | --- | --- |
//! | `ll` | a grammar, which has to compile with no warning |
//! | `ll faulty` | a grammar with faults or warnings; a `text` block after it has to be their drawing |
//! | `ll file NAME` | a file that the next grammar imports |
//! | `rust items` | items beside the `include!` |
//! | `rust` | the body of a test |

use std::path::{Path, PathBuf};
use std::{fs, io};

/// The `ll1` command's own tests run these.
const ELSEWHERE: [&str; 2] = ["command", "tutorial"];

/// One grammar, and what goes with it.
#[derive(Clone, Debug, Default)]
pub struct Example {
    /// Made of its page and its heading.
    pub name: String,
    /// The grammar and its imports, each with its file name.
    pub files: Vec<(String, String)>,
    /// Whether it is there to be refused.
    pub is_faulty: bool,
    /// What the page says that the refusal looks like.
    pub drawing: Option<String>,
    /// Items for its actions.
    pub items: String,
    /// The bodies of its tests.
    pub tests: Vec<String>,
}

impl Example {
    /// Saves its files, and gives the path of the grammar.
    ///
    /// # Errors
    ///
    /// If the folder cannot be written.
    pub fn write_to(&self, folder: &Path) -> io::Result<PathBuf> {
        fs::create_dir_all(folder)?;
        for (name, text) in &self.files {
            fs::write(folder.join(name), text)?;
        }
        Ok(folder.join("example.ll"))
    }
}

/// The files and folders that hold examples.
#[must_use]
pub fn sources() -> [PathBuf; 3] {
    ["../../README.md", "../../docs", "pages"]
        .map(|path| Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
}

/// The examples of all pages.
///
/// # Errors
///
/// If a page cannot be read.
pub fn examples() -> io::Result<Vec<Example>> {
    let [readme, folders @ ..] = sources();
    let mut pages = vec![readme];
    for folder in folders {
        for entry in fs::read_dir(folder)? {
            pages.push(entry?.path());
        }
    }
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.sort();
    let mut examples = Vec::new();
    for page in pages {
        let stem = page.file_stem().unwrap_or_default().to_string_lossy();
        if !ELSEWHERE.contains(&&*stem) {
            read(&stem, &fs::read_to_string(&page)?, &mut examples);
        }
    }
    Ok(examples)
}

fn read(page: &str, text: &str, examples: &mut Vec<Example>) {
    let (mut lines, mut heading, mut files) = (text.lines(), "", Vec::new());
    while let Some(line) = lines.next() {
        let Some(info) = line.strip_prefix("```") else {
            heading = line.strip_prefix('#').unwrap_or(heading);
            continue;
        };
        let block: String = lines
            .by_ref()
            .take_while(|line| *line != "```")
            .flat_map(|line| [line, "\n"])
            .collect();
        match (&info.split(' ').collect::<Vec<_>>()[..], examples.last_mut()) {
            (["ll", "file", name], _) => files.push(((*name).to_owned(), block)),
            (["ll", flags @ ..], _) => {
                let words = format!("{page} {heading}").to_lowercase();
                let words = words
                    .split(|c: char| !c.is_ascii_alphanumeric())
                    .filter(|word| !word.is_empty());
                let mut name = words.collect::<Vec<_>>().join("_");
                while examples.iter().any(|other| other.name == name) {
                    name += "_again";
                }
                files.push(("example.ll".to_owned(), block));
                let files = std::mem::take(&mut files);
                examples.push(Example {
                    name,
                    files,
                    is_faulty: flags == ["faulty"],
                    ..Example::default()
                });
            }
            (["rust", "items"], Some(example)) => example.items += &block,
            (["rust"], Some(example)) => example.tests.push(block),
            (["text"], Some(example)) if example.is_faulty => {
                example.drawing.get_or_insert(block);
            }
            _ => {}
        }
    }
}
