/// Rows of `N` little-endian 32-bit numbers.
///
/// Tables are bytes because a byte string is one token: an array of thousands of numbers would be
/// slow to generate, format and compile.
#[derive(Clone, Copy, Debug)]
pub struct Table<const N: usize>(&'static [[[u8; 4]; N]]);

impl<const N: usize> Table<N> {
    /// Reads `bytes` as rows.
    pub const fn new(bytes: &'static [u8]) -> Self {
        Self(bytes.as_chunks::<4>().0.as_chunks::<N>().0)
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    pub(crate) fn row(self, index: usize) -> [u32; N] {
        let row = &self.0[index];
        let mut numbers = [0; N];
        let mut column = 0;
        while column < N {
            numbers[column] = u32::from_le_bytes(row[column]);
            column += 1;
        }
        numbers
    }
}
