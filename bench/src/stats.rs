//! Summaries of repeated measurements.

use std::fmt::{self, Display};

/// The middle of some samples, and how far they stray from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub median: f64,
    /// Half the distance between the quartiles.
    pub spread: f64,
}

impl Estimate {
    /// Panics if there are no samples.
    pub fn of(samples: impl IntoIterator<Item = f64>) -> Estimate {
        let mut sorted: Vec<_> = samples.into_iter().collect();
        sorted.sort_by(f64::total_cmp);
        let quantile = |share: f64| {
            let place = share * (sorted.len() - 1) as f64;
            let (below, above) = (sorted[place as usize], sorted[place.ceil() as usize]);
            below + (above - below) * place.fract()
        };
        Estimate { median: quantile(0.5), spread: (quantile(0.75) - quantile(0.25)) / 2.0 }
    }

    /// Of `above` over `below`, pair by pair: what slowed both in one round cancels out.
    pub fn of_ratios(above: &[f64], below: &[f64]) -> Estimate {
        Estimate::of(above.iter().zip(below).map(|(above, below)| above / below))
    }
}

impl Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let places = f.precision().unwrap_or(0);
        write!(f, "{:.places$} ±{:.places$}", self.median, self.spread)
    }
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outlier_moves_neither_median_nor_spread() {
        let estimate = Estimate::of([3.0, 1.0, 500.0, 2.0, 4.0]);
        assert_eq!((estimate.median, estimate.spread), (3.0, 1.0));
    }

    #[test]
    fn a_win_and_an_equal_loss_cancel() {
        assert!((geometric_mean([4.0, 0.25].into_iter()) - 1.0).abs() < 1e-12);
    }
}
