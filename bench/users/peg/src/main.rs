#[path = "../../../peers/src/peg/recogniser.rs"]
mod recogniser;

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    if let Err(error) = recogniser::json::document(text.as_bytes()) {
        println!("{error}");
    }
    Ok(())
}
