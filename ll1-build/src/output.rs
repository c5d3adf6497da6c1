//! Writes files whole or not at all.

use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, io, process};

/// Gives a file this text. One that has it already is left alone, so that nothing is rebuilt.
pub fn write(path: &Path, text: &str) -> io::Result<()> {
    static WRITES: AtomicUsize = AtomicUsize::new(0);
    // A link is to stay a link, and a device such as /dev/null is not to be replaced.
    let path = &path.canonicalize().unwrap_or_else(|_| path.to_owned());
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, text);
    }
    if fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    let draft = path.with_file_name(format!(
        ".ll1-{}-{}.tmp",
        process::id(),
        WRITES.fetch_add(1, Ordering::Relaxed)
    ));
    fs::write(&draft, text).and_then(|()| fs::rename(&draft, path)).inspect_err(|_| discard(&draft))
}

/// Removes a file that must not be compiled, if it is there.
pub fn discard(path: &Path) {
    _ = fs::remove_file(path);
}
