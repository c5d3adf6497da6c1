lalrpop_util::lalrpop_mod!(json);

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    if let Err(error) = json::ValueParser::new().parse(&text) {
        println!("{error}");
    }
    Ok(())
}
