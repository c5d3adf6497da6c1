#[path = "../../../peers/src/lalrpop/lexer.rs"]
mod lexer;

lalrpop_util::lalrpop_mod!(recogniser);

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    if let Err(error) = recogniser::ValueParser::new().parse(lexer::tokens(&text)) {
        println!("{error:?}");
    }
    Ok(())
}
