//! The first-order reliability method: the nearest point of failure, by Rackwitz and Fiessler's iteration.

use pilewright_engine::numerics::dot;
use rayon::prelude::*;

/// Wide enough to step over a solver's own tolerance.
const DIFFERENCE: f64 = 0.01;
const PRECISION: f64 = 1e-4;

pub struct Nearest {
    pub index: f64,
    pub point: Vec<f64>,
    /// The unit vector along which the margin grows.
    pub direction: Vec<f64>,
}

/// `margin` is negative in failure, and absent where the analysis gives no number.
pub fn nearest_failure(count: usize, margin: impl Fn(&[f64]) -> Option<f64> + Sync) -> Option<Nearest> {
    let mut point = vec![0.0; count];
    let mut here = margin(&point)?;
    for _ in 0..100 {
        let slope = |axis: usize| {
            let at = |change: f64| {
                let mut moved = point.clone();
                moved[axis] += change;
                margin(&moved)
            };
            Some((at(DIFFERENCE)? - at(-DIFFERENCE)?) / (2.0 * DIFFERENCE))
        };
        let slopes: Vec<f64> = (0..count).into_par_iter().map(slope).collect::<Option<_>>()?;
        let steepness = Some(dot(&slopes, &slopes).sqrt()).filter(|&steepness| steepness > 0.0)?;
        let direction: Vec<f64> = slopes.iter().map(|slope| slope / steepness).collect();
        let index = here / steepness - dot(&direction, &point);
        let step: Vec<f64> = direction.iter().zip(&point).map(|(along, now)| -index * along - now).collect();
        if (here / steepness).abs() < PRECISION && dot(&step, &step) < PRECISION {
            return Some(Nearest { index, point, direction });
        }
        // A full step can cycle on a curved limit, so it must lower the distance plus a penalty on the margin.
        let penalty = 2.0 * (index.abs().max(dot(&point, &point).sqrt()) + 1.0) / steepness;
        let merit = |point: &[f64], margin: f64| 0.5 * dot(point, point) + penalty * margin.abs();
        (point, here) = (0..20).find_map(|halvings| {
            let next: Vec<f64> =
                point.iter().zip(&step).map(|(now, step)| now + step * 0.5_f64.powi(halvings)).collect();
            let there = margin(&next)?;
            (merit(&next, there) < merit(&point, here)).then_some((next, there))
        })?;
    }
    None
}
