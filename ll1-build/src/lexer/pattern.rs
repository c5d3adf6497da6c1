//! Reads each token's pattern into regex-syntax's `Hir`, with fragments written out.

use std::collections::HashMap;

use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look};

use super::Delimiter;
use crate::diagnostic::{Diagnostic, Diagnostics, Reported};
use crate::grammar::{Grammar, Pattern, Scope, Text, Token, TokenId, nearest};
use crate::limits;

#[derive(Clone, Debug)]
pub struct Patterns {
    /// By token. The end of input, the indent and the dedent have none.
    pub list: Vec<Option<TokenPattern>>,
}

#[derive(Clone, Debug)]
pub struct TokenPattern {
    /// It has no look-around and cannot be empty. Only the token's own groups are captures.
    pub hir: Hir,
    /// It has a lazy repetition, and so ends at its shortest match.
    pub is_lazy: bool,
    /// It starts with `\A`.
    pub is_anchored: bool,
    pub delimiter: Option<Delimiter>,
}

/// Reads all patterns, and reports all their faults.
pub fn read(grammar: &Grammar, diagnostics: &mut Diagnostics) -> Result<Patterns, Reported> {
    let mut reader = Reader { grammar, fragments: HashMap::new(), open: Vec::new() };
    diagnostics.during(|diagnostics| {
        for (name, _) in &grammar.fragments {
            if let Err(fault) = reader.fragment(name) {
                diagnostics.push(fault);
            }
        }
        let patterns = grammar
            .token_ids()
            .map(|id| reader.token(id).map_err(|fault| diagnostics.push(fault)).ok().flatten());
        Patterns { list: patterns.collect() }
    })
}

struct Reader<'g> {
    grammar: &'g Grammar,
    fragments: HashMap<String, Result<Hir, Diagnostic>>,
    /// The fragments that are being read.
    open: Vec<String>,
}

/// A use of a fragment is first read as a capture with this name and a number.
const PLACEHOLDER: &str = "__fragment";

impl Reader<'_> {
    fn token(&mut self, id: TokenId) -> Result<Option<TokenPattern>, Diagnostic> {
        let token = &self.grammar[id];
        let plain = |hir| TokenPattern { hir, is_lazy: false, is_anchored: false, delimiter: None };
        let Some(pattern) = &token.pattern else {
            let is_newline =
                self.grammar.layout.as_ref().is_some_and(|layout| layout.newline == id);
            return Ok(is_newline.then(|| {
                plain(Hir::alternation(vec![Hir::literal(*b"\n"), Hir::literal(*b"\r\n")]))
            }));
        };
        let (hir, is_anchored) = without_anchor(self.pattern(pattern)?);
        let fault = |what: &str| {
            Diagnostic::error(pattern.span(), format!("the token `{}` {what}", token.name))
        };
        if !hir.properties().look_set().is_empty()
            || (is_anchored && (token.scope != Scope::Skip || token.closer.is_some()))
        {
            return Err(fault("looks around itself, which a token cannot")
                .note(r"the longest match makes `\b` needless; only a plain `skip` may start with `\A`, for the start of the input"));
        }
        if hir.properties().minimum_len() == Some(0) {
            return Err(fault("can be empty").help(
                "make it take at least one character, and write `?` where a rule may lack it",
            ));
        }
        self.check_line_ends(token, &hir)?;
        let delimiter = token
            .closer
            .as_ref()
            .map(|closer| Delimiter::new(id, token, &hir, closer, self.grammar.ignore_case));
        let is_lazy = matches!(pattern, Pattern::Regex(_)) && has_lazy(&hir);
        Ok(Some(TokenPattern {
            is_lazy,
            is_anchored,
            delimiter: delimiter.transpose()?,
            ..plain(hir)
        }))
    }

    fn check_line_ends(&self, token: &Token, hir: &Hir) -> Result<(), Diagnostic> {
        let takes_line_end = || {
            edge_chars(hir, Side::Start)
                .iter()
                .any(|range| (range.start()..=range.end()).contains(&'\n'))
        };
        if self.grammar.layout.is_some() && token.scope == Scope::Skip && takes_line_end() {
            let message =
                format!("the skip `{}` takes line ends, which `layout` needs", token.name);
            return Err(Diagnostic::error(token.span, message)
                .help(r"skip only spaces and tabs: `/[ \t]+/`"));
        }
        Ok(())
    }

    fn fragment(&mut self, name: &Text) -> Result<Hir, Diagnostic> {
        if let Some(known) = self.fragments.get(&name.text) {
            return known.clone();
        }
        let fragments = &self.grammar.fragments;
        let Some((_, pattern)) = fragments.iter().find(|(defined, _)| defined.text == name.text)
        else {
            let near = nearest(&name.text, fragments.iter().map(|(name, _)| name.text.as_str()));
            let help = near
                .map_or(format!("declare it: `fragment {} = /…/;`", name.text), |near| {
                    format!("did you mean `{near}`?")
                });
            return Err(Diagnostic::error(
                name.span,
                format!("there is no fragment `{}`", name.text),
            )
            .help(help));
        };
        if self.open.contains(&name.text) {
            let fault = Diagnostic::error(
                name.span,
                format!("the fragment `{}` contains itself", name.text),
            );
            return Err(fault.help("a pattern cannot recurse: use a rule, or a `nested` token"));
        }
        if self.open.len() == limits::NESTING {
            return Err(Diagnostic::error(
                name.span,
                format!("fragments are nested more than {} deep", limits::NESTING),
            ));
        }
        self.open.push(name.text.clone());
        let hir = self.pattern(pattern).map(|hir| rebuilt(&hir, &|_, inner| inner));
        self.open.pop();
        self.fragments.insert(name.text.clone(), hir.clone());
        hir
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Hir, Diagnostic> {
        match pattern {
            Pattern::Literal(literal) if self.grammar.ignore_case => {
                Ok(Hir::concat(literal.text.chars().map(any_case).collect()))
            }
            Pattern::Literal(literal) => Ok(Hir::literal(literal.text.as_bytes())),
            Pattern::Regex(regex) => self.regex(regex),
        }
    }

    fn regex(&mut self, regex: &Text) -> Result<Hir, Diagnostic> {
        let too_large = || {
            let message = format!(
                "this pattern has more than {} parts, with its repetitions and fragments written out",
                limits::PATTERN_SIZE
            );
            Diagnostic::error(regex.span, message)
        };
        // For each place where the two texts fall in step again: its offset in each.
        let (mut text, mut anchors) = (String::new(), vec![(0, 0)]);
        let (mut fragments, mut written_out) = (Vec::new(), 0);
        for name in fragment_uses(regex) {
            let (start, end) = (
                name.span.start - regex.span.start - "(?&".len(),
                name.span.end - regex.span.start + 1,
            );
            text += &regex.text[anchors[fragments.len()].1..start];
            text += &format!("(?<{PLACEHOLDER}{}>x)", fragments.len());
            anchors.push((text.len(), end));
            fragments.push(self.fragment(&name)?);
            written_out += fragments.last().map_or(0, size);
            if written_out > limits::PATTERN_SIZE {
                return Err(too_large());
            }
        }
        text += &regex.text[anchors[fragments.len()].1..];

        let hir = regex_syntax::Parser::new().parse(&text).map_err(|error| {
            let (cause, span) = match &error {
                regex_syntax::Error::Parse(error) => (error.kind().to_string(), Some(error.span())),
                regex_syntax::Error::Translate(error) => {
                    (error.kind().to_string(), Some(error.span()))
                }
                _ => (error.to_string(), None),
            };
            let original = |offset: usize| {
                let (new, old) = anchors[anchors.partition_point(|&(new, _)| new <= offset) - 1];
                (0..=old + offset - new).rfind(|&at| regex.text.is_char_boundary(at)).unwrap_or(0)
            };
            let span = span.map_or(regex.span, |span| {
                let start = original(span.start.offset);
                regex.span.part(start..original(span.end.offset).max(start))
            });
            Diagnostic::error(span, format!("this pattern is not valid: {cause}"))
        })?;
        let hir = rebuilt(&hir, &|capture, inner| {
            let number = capture
                .name
                .as_deref()
                .and_then(|name| name.strip_prefix(PLACEHOLDER)?.parse::<usize>().ok());
            let own = || {
                Hir::capture(hir::Capture {
                    sub: Box::new(inner),
                    index: capture.index,
                    name: None,
                })
            };
            number.and_then(|number| fragments.get(number)).cloned().unwrap_or_else(own)
        });
        if size(&hir) > limits::PATTERN_SIZE { Err(too_large()) } else { Ok(hir) }
    }
}

/// The name in each `(?&NAME)` that is neither escaped nor in a class.
fn fragment_uses(regex: &Text) -> Vec<Text> {
    let mut uses = Vec::new();
    let (mut chars, mut classes) = (regex.text.char_indices(), 0_usize);
    while let Some((at, c)) = chars.next() {
        match c {
            '\\' => _ = chars.next(),
            '[' => classes += 1,
            ']' => classes = classes.saturating_sub(1),
            '(' if classes == 0 && regex.text[at..].starts_with("(?&") => {
                let rest = &regex.text[at + 3..];
                let len =
                    rest.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '\'').unwrap_or(0);
                if rest[len..].starts_with(')') {
                    uses.push(Text {
                        text: rest[..len].to_owned(),
                        span: regex.span.part(at + 3..at + 3 + len),
                    });
                }
            }
            _ => {}
        }
    }
    uses
}

/// A copy in which each capture is what `replace` makes of it and of its copied inside.
fn rebuilt(hir: &Hir, replace: &dyn Fn(&hir::Capture, Hir) -> Hir) -> Hir {
    let all = |parts: &[Hir]| parts.iter().map(|part| rebuilt(part, replace)).collect();
    match hir.kind() {
        _ if hir.properties().explicit_captures_len() == 0 => hir.clone(),
        HirKind::Capture(capture) => replace(capture, rebuilt(&capture.sub, replace)),
        HirKind::Repetition(repetition) => {
            Hir::repetition(repetition.with(rebuilt(&repetition.sub, replace)))
        }
        HirKind::Concat(parts) => Hir::concat(all(parts)),
        HirKind::Alternation(parts) => Hir::alternation(all(parts)),
        _ => hir.clone(),
    }
}

/// About how many states its NFA has.
fn size(hir: &Hir) -> usize {
    let inner = hir.kind().subs().iter().map(size).fold(0, usize::saturating_add);
    match hir.kind() {
        HirKind::Literal(literal) => literal.0.len(),
        HirKind::Repetition(each) => {
            inner.saturating_mul(each.max.unwrap_or(each.min).max(1) as usize).saturating_add(1)
        }
        _ => inner.saturating_add(1),
    }
}

fn has_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(has_lazy)
}

fn without_anchor(hir: Hir) -> (Hir, bool) {
    match hir.kind() {
        HirKind::Concat(parts) if *parts[0].kind() == HirKind::Look(Look::Start) => {
            (Hir::concat(parts[1..].to_vec()), true)
        }
        _ => (hir, false),
    }
}

fn single(c: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(c, c)])
}

/// An ASCII letter keeps to ASCII: the Kelvin sign is no `k` in a keyword.
fn any_case(c: char) -> Hir {
    let mut class = single(c.to_ascii_lowercase());
    class.union(&single(c.to_ascii_uppercase()));
    if !c.is_ascii() {
        class.case_fold_simple();
    }
    Hir::class(Class::Unicode(class))
}

/// The characters of a class. One of bytes is ASCII, since a pattern has to match UTF-8.
pub fn unicode(class: &Class) -> ClassUnicode {
    match class {
        Class::Unicode(class) => class.clone(),
        Class::Bytes(class) => class.to_unicode_class().unwrap_or_else(ClassUnicode::empty),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Start,
    End,
    Anywhere,
}

/// The characters that a match can have at one side.
pub fn edge_chars(hir: &Hir, side: Side) -> ClassUnicode {
    fn ordered<T>(mut items: Vec<T>, side: Side) -> Vec<T> {
        if side == Side::End {
            items.reverse();
        }
        items
    }
    let mut chars = ClassUnicode::empty();
    match hir.kind() {
        HirKind::Class(class) => chars = unicode(class),
        HirKind::Literal(literal) => {
            let all = ordered(String::from_utf8_lossy(&literal.0).chars().collect(), side);
            let count = if side == Side::Anywhere { all.len() } else { 1 };
            all.into_iter().take(count).for_each(|c| chars.union(&single(c)));
        }
        kind => {
            for part in ordered(kind.subs().iter().collect(), side) {
                chars.union(&edge_chars(part, side));
                if side != Side::Anywhere
                    && matches!(kind, HirKind::Concat(_))
                    && part.properties().minimum_len() != Some(0)
                {
                    break;
                }
            }
        }
    }
    chars
}
