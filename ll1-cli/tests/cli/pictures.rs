//! The report and the graphs: text stays text, and the programs that draw them agree.

use std::env;
use std::process::Command;

use crate::desk::{CALCULATOR, Desk, Ran, project_file};

/// Markup and escapes wherever a grammar can have text.
const MARKUP: &str = r#"
token TAG "<u>" = /<i>&amp;/;
precedence s { left "<b>"; }
/// <script>document.title = "taken"</script>
pub s = s "<b>" s | "</td><script>" | "</td><script>" "`" list<TAG> | "\\N &lt; \"";
list<u> = u+;
lost = "</pre><b>";
"#;

fn between<'a>(text: &'a str, before: &str, after: char) -> Vec<&'a str> {
    text.split(before).skip(1).map(|rest| rest.split(after).next().unwrap()).collect()
}

#[test]
fn a_report_has_no_markup_from_the_grammar() {
    let page = Desk::new(MARKUP).run("report g.ll").ok();
    for markup in ["<script", "<b>", "<i>", "<u>", "<TAG>"] {
        assert!(!page.contains(markup), "{markup}");
    }
    assert!(page.contains("&lt;/td&gt;&lt;script&gt;") && page.contains("&amp;lt;"));
}

#[test]
fn every_link_stays_on_the_page() {
    for grammar in [MARKUP, &project_file("grammars/lua.ll"), &project_file("grammars/python.ll")] {
        let page = Desk::new(grammar).run("report g.ll").ok();
        let (ids, links) = (between(&page, " id=\"", '"'), between(&page, "href=\"", '"'));
        assert!(links.len() > 20);
        for link in links {
            assert!(link.strip_prefix('#').is_some_and(|id| ids.contains(&id)), "{link}");
        }
    }
}

#[test]
fn a_report_shows_a_conflict_that_stays() {
    let page = Desk::new(r#"e = e "+" e | "x";"#).run("report g.ll").ok();
    for part in ["No parser can be generated", "<pre>error", "class=\"conflict\"", "<svg"] {
        assert!(page.contains(part), "{part}");
    }
}

/// Measures the page in the browser, and leaves what it found in the title.
const PROBE: &str = r#"<script>
    const all = selector => [...document.querySelectorAll(selector)];
    const overflows = text => text.getBBox().width > text.parentNode.querySelector("rect").getBBox().width;
    const link = all("svg .nonterminal").pop();
    link.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    addEventListener("hashchange", () => document.title = [
        "scripts " + all("script").length,
        "undrawn " + all("svg").filter(svg => svg.getBoundingClientRect().height < 20).length,
        "overflowing " + all("svg text").filter(overflows).length,
        "sideways " + (document.documentElement.scrollWidth > innerWidth),
        "followed " + document.querySelector(":target h3").textContent.startsWith(link.textContent.trim()),
    ].join(", "));
</script>"#;

#[test]
#[ignore = "needs Chromium, on PATH or named by CHROMIUM"]
fn chromium_draws_the_report() {
    for grammar in [MARKUP, &project_file(CALCULATOR), &project_file("grammars/lua.ll")] {
        let desk = Desk::new(grammar);
        desk.write("g.html", desk.run("report g.ll").ok() + PROBE);
        let mut chromium = Command::new(env::var_os("CHROMIUM").unwrap_or("chromium".into()));
        chromium.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run"]);
        chromium.args(["--disable-background-networking", "--disable-component-update"]);
        chromium.args(["--disable-sync", "--virtual-time-budget=5000", "--dump-dom"]);
        chromium.arg(format!("--user-data-dir={}", desk.path("profile").display()));
        // Chromium has no sandbox for root, and does not start unless it is told so.
        #[cfg(unix)]
        if std::os::unix::fs::MetadataExt::uid(&desk.path("g.html").metadata().unwrap()) == 0 {
            chromium.arg("--no-sandbox");
        }
        let page = Ran::of(chromium.arg(desk.path("g.html"))).ok();
        let wanted = "scripts 1, undrawn 0, overflowing 0, sideways false, followed true";
        assert_eq!(between(&page, "<title>", '<')[0], wanted);
    }
}

#[test]
#[ignore = "needs Graphviz's dot on PATH"]
fn graphviz_draws_the_graphs() {
    let draw = |desk: &Desk, graph: String| {
        desk.write("g.dot", graph);
        let ran = Ran::of(Command::new("dot").arg("-Tsvg").arg(desk.path("g.dot")));
        assert_eq!(ran.err, "");
        ran.ok()
    };
    let desk = Desk::new(MARKUP);
    let tree = desk.feed("parse g.ll --format dot", r#"\N &lt; ""#).ok();
    for graph in [desk.run("pda g.ll").ok(), tree] {
        let svg = draw(&desk, graph);
        assert!(svg.contains(r"&quot;\\N &amp;lt; \&quot;&quot;"), "{svg}");
    }
    let desk = Desk::new(&project_file("grammars/lua.ll"));
    assert!(draw(&desk, desk.run("pda g.ll --rewritten").ok()).contains(">accept<"));
}
