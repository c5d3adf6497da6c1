//! How an `until` or `nested` token finds its closer.

use regex_syntax::hir::{Hir, HirKind};

use super::pattern::{Side, edge_chars};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Closer, Pattern, Token, TokenId};

/// The owned twin of the runtime's `Delimiter`.
#[derive(Clone, Debug)]
pub struct Delimiter {
    pub token: TokenId,
    /// Split where `$1` stands.
    pub closer: Vec<String>,
    pub around_group: [Trim; 2],
    /// The opener, if openers are counted.
    pub nests: Option<String>,
    pub ignore_case: bool,
}

/// What to cut from one side of an opener to leave its group.
#[derive(Clone, Debug)]
pub enum Trim {
    Count(usize),
    Among(String),
}

impl Delimiter {
    pub(super) fn new(
        id: TokenId,
        token: &Token,
        opener: &Hir,
        closer: &Closer,
        ignore_case: bool,
    ) -> Result<Self, Diagnostic> {
        let Closer { text, nests } = closer;
        let opener_span = token.pattern.as_ref().map_or(token.span, Pattern::span);
        if text.text.is_empty() {
            return Err(Diagnostic::error(text.span, "a closer cannot be empty"));
        }
        let around_group = [Trim::Count(0), Trim::Count(0)];
        let mut delimiter = Self {
            token: id,
            closer: vec![text.text.clone()],
            around_group,
            nests: None,
            ignore_case,
        };
        if *nests {
            delimiter.nests = Some(match &token.pattern {
                Some(Pattern::Literal(literal)) if literal.text != text.text => {
                    literal.text.clone()
                }
                _ => {
                    return Err(Diagnostic::error(
                        opener_span,
                        "the opener of a `nested` token has to be a literal other than its closer",
                    ));
                }
            });
        } else if text.text.contains("$1") {
            let fault = |cause: &str| {
                Diagnostic::error(text.span, "`$1` is the text of the opener's one group")
                    .label(opener_span, cause)
            };
            let parts = match opener.kind() {
                HirKind::Concat(parts) => parts.as_slice(),
                _ => std::slice::from_ref(opener),
            };
            let group = parts.iter().position(|part| matches!(part.kind(), HirKind::Capture(_)));
            let Some(group) = group.filter(|_| opener.properties().explicit_captures_len() == 1)
            else {
                return Err(fault("this needs just one group, outside any repetition or `|`")
                    .help("write other groups as `(?:…)`"));
            };
            if text.text.replace("$1", "").is_empty()
                && parts[group].properties().minimum_len() == Some(0)
            {
                return Err(fault("this group can be empty, and then so is the closer"));
            }
            let before = trim(&parts[..group], &parts[group..], Side::Start);
            let after = trim(&parts[group + 1..], &parts[group..=group], Side::End);
            let (Some(before), Some(after)) = (before, after) else {
                let help = "what stands on each side needs a fixed length, or characters of its own; else declare one token for each form";
                return Err(fault("it is not plain where this group starts and ends").help(help));
            };
            (delimiter.closer, delimiter.around_group) =
                (text.text.split("$1").map(str::to_owned).collect(), [before, after]);
        }
        Ok(delimiter)
    }
}

/// How to cut `outer` from the given side of `inner`.
fn trim(outer: &[Hir], inner: &[Hir], side: Side) -> Option<Trim> {
    const MOST_CHARS: usize = 128;
    let outer = Hir::concat(outer.to_vec());
    if let Some(count) = fixed_length(&outer) {
        return Some(Trim::Count(count));
    }
    let own = edge_chars(&outer, Side::Anywhere);
    let mut shared = edge_chars(&Hir::concat(inner.to_vec()), side);
    shared.intersect(&own);
    let chars: String =
        own.iter().flat_map(|range| range.start()..=range.end()).take(MOST_CHARS + 1).collect();
    (shared.ranges().is_empty() && chars.chars().count() <= MOST_CHARS)
        .then_some(Trim::Among(chars))
}

/// How many characters every match has, if all have the same.
fn fixed_length(hir: &Hir) -> Option<usize> {
    match hir.kind() {
        HirKind::Literal(literal) => Some(String::from_utf8_lossy(&literal.0).chars().count()),
        HirKind::Class(_) => Some(1),
        HirKind::Repetition(each) if each.max == Some(each.min) => {
            Some(fixed_length(&each.sub)? * each.min as usize)
        }
        HirKind::Repetition(_) => None,
        HirKind::Alternation(parts) => fixed_length(&parts[0])
            .filter(|&first| parts.iter().all(|part| fixed_length(part) == Some(first))),
        kind => kind.subs().iter().map(fixed_length).sum(),
    }
}
