//! Peak memory, counted by the allocator only while [`peak`] runs.
//!
//! At other times an allocation costs the system's own call and one predictable branch.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::{AtomicBool, AtomicIsize, Ordering::Relaxed};

#[global_allocator]
static ALLOCATOR: Counter = Counter;

static COUNTING: AtomicBool = AtomicBool::new(false);
static HELD: AtomicIsize = AtomicIsize::new(0);
static PEAK: AtomicIsize = AtomicIsize::new(0);

/// The most bytes of heap that `job` held at once. No other thread may be allocating.
pub fn peak<T>(job: impl FnOnce() -> T) -> usize {
    HELD.store(0, Relaxed);
    PEAK.store(0, Relaxed);
    COUNTING.store(true, Relaxed);
    job();
    COUNTING.store(false, Relaxed);
    PEAK.load(Relaxed).unsigned_abs()
}

/// Puts the allocator in the state that it has in a program that has run for a while.
///
/// glibc keeps freed memory only up to twice the largest block freed so far, of at most 32 MiB.
/// Without this, one parser's page faults would depend on which others had run before it.
pub fn settle() {
    drop(black_box(Vec::<u8>::with_capacity(31 << 20)));
}

struct Counter;

#[inline]
fn resized(old: usize, new: usize) {
    if COUNTING.load(Relaxed) {
        count(new.cast_signed() - old.cast_signed());
    }
}

#[cold]
fn count(change: isize) {
    PEAK.fetch_max(HELD.fetch_add(change, Relaxed) + change, Relaxed);
}

// SAFETY: each method hands its arguments, and so its caller's promises, to `System`.
unsafe impl GlobalAlloc for Counter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        resized(0, layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        resized(0, layout.size());
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        resized(layout.size(), size);
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        resized(layout.size(), 0);
        unsafe { System.dealloc(block, layout) }
    }
}
