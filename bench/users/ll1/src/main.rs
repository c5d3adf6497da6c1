mod json {
    include!(concat!(env!("OUT_DIR"), "/recogniser.rs"));
}

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    if let Err(error) = json::parse_value(&text) {
        println!("{error}");
    }
    Ok(())
}
