//! Lists the functions of a Lua file, broken or not, through the typed views: `lua_functions FILE`.

use std::error::Error;
use std::{env, fs};

use ll1_grammars::lua::{Kind, nodes, tree_chunk};
use ll1_rt::{Node, Tree};

fn main() -> Result<(), Box<dyn Error>> {
    let file = env::args().nth(1).ok_or("usage: lua_functions FILE")?;
    let source = fs::read_to_string(&file)?;
    let tree = tree_chunk(&source);
    for error in tree.errors() {
        eprintln!("{file}:{error}");
    }
    for (line, signature) in functions(&tree) {
        println!("{line}: {signature}");
    }
    Ok(())
}

/// The line and the signature of each function.
fn functions(tree: &Tree<'_, Kind>) -> Vec<(usize, String)> {
    let root = tree.root();
    let line_ends: Vec<_> = root.text().match_indices('\n').map(|(offset, _)| offset).collect();
    let line = |node: Node<'_, Kind>| line_ends.partition_point(|&end| end < node.span().start) + 1;
    root.descendants().filter_map(|node| Some((line(node), signature(node)?))).collect()
}

/// `None` if the node is no function. Each getter gives an `Option`: broken code may lack any part.
fn signature(node: Node<'_, Kind>) -> Option<String> {
    let (prefix, name, body) = if let Some(stat) = nodes::FunctionStat::cast(node) {
        ("function ", stat.name().map(|name| name.text()), stat.body())
    } else if let Some(stat) = nodes::LocalFunctionStat::cast(node) {
        ("local function ", stat.name().map(|name| name.text()), stat.body())
    } else {
        ("function", Some(""), nodes::Functiondef::cast(node)?.body())
    };
    let params = body.and_then(|body| body.params()).map_or("", |params| params.text());
    Some(format!("{prefix}{}({params})", name.unwrap_or("?")))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn listing(source: &str) -> Vec<String> {
        let functions = functions(&tree_chunk(source));
        functions.iter().map(|(line, signature)| format!("{line}: {signature}")).collect()
    }

    #[test]
    fn lists_each_form_of_function() {
        let source = "function a.b:c(x, ...)\n  local function d() end\nend\nf(function(y) end)";
        let expected = ["1: function a.b:c(x, ...)", "2: local function d()", "4: function(y)"];
        assert_eq!(listing(source), expected);
    }

    #[test]
    fn lists_the_functions_of_broken_code() {
        let source = "function a() x = = 1 end\nlocal function (y) end\nfunction b(z)";
        assert_eq!(tree_chunk(source).errors().len(), 3);
        let expected = ["1: function a()", "2: local function ?(y)", "3: function b(z)"];
        assert_eq!(listing(source), expected);
    }
}
