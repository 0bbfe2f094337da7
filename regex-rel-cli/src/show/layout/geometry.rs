//! Points, boxes and curves, in the units of SVG, whose `y` grows downwards.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Point {
        Point { x, y }
    }

    pub const fn both(value: f64) -> Point {
        Point::new(value, value)
    }

    pub fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    pub fn unit(self) -> Point {
        self * (1.0 / self.length().max(f64::EPSILON))
    }
}

impl Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        Point::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        Point::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;

    fn mul(self, factor: f64) -> Point {
        Point::new(self.x * factor, self.y * factor)
    }
}

/// An upright box, or the ellipse inside it.
#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub centre: Point,
    pub size: Point,
}

impl Rect {
    /// The least box around `points`.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Rect {
        let (mut low, mut high) = (Point::both(f64::MAX), Point::both(f64::MIN));
        for point in points {
            low = Point::new(low.x.min(point.x), low.y.min(point.y));
            high = Point::new(high.x.max(point.x), high.y.max(point.y));
        }
        Rect { centre: (low + high) * 0.5, size: high - low }
    }

    pub fn at(centre: Point) -> Rect {
        Rect { centre, size: Point::both(0.0) }
    }

    /// The top left corner and the bottom right one.
    pub fn corners(self) -> [Point; 2] {
        [self.centre - self.size * 0.5, self.centre + self.size * 0.5]
    }

    /// The distance between two boxes, which is zero where they meet.
    pub fn gap(self, other: Rect) -> f64 {
        let (apart, reach) = (self.centre - other.centre, (self.size + other.size) * 0.5);
        Point::new((apart.x.abs() - reach.x).max(0.0), (apart.y.abs() - reach.y).max(0.0)).length()
    }

    /// Where the ellipse's outline lies from its centre in `direction`.
    pub fn rim(self, direction: Point) -> Point {
        let scaled = Point::new(direction.x / self.size.x, direction.y / self.size.y);
        self.centre + direction * (0.5 / scaled.length().max(f64::EPSILON))
    }
}

/// Cubic Bézier pieces: a start, and then two control points and an end for each.
#[derive(Clone, Debug)]
pub struct Curve(pub Vec<Point>);

impl Curve {
    pub fn straight(from: Point, to: Point) -> Curve {
        Curve(vec![from, from + (to - from) * (1.0 / 3.0), to + (from - to) * (1.0 / 3.0), to])
    }

    /// Points along the curve, about `step` apart.
    pub fn points(&self, step: f64) -> Vec<Point> {
        let mut points = vec![self.0[0]];
        for piece in self.0.windows(4).step_by(3) {
            let length: f64 = piece.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum();
            let count = (length / step).ceil();
            points.extend((1..=count as usize).map(|at| {
                let (t, u) = (at as f64 / count, 1.0 - at as f64 / count);
                piece[0] * (u * u * u)
                    + piece[1] * (3.0 * u * u * t)
                    + piece[2] * (3.0 * u * t * t)
                    + piece[3] * (t * t * t)
            }));
        }
        points
    }
}

/// The positions nearest to those `wanted` that keep their order and stay `gaps` apart, where
/// `gaps[i]` comes before the `i`th. Each comes with its weight. This pools adjacent violators.
pub fn separate(wanted: &[(f64, f64)], gaps: &[f64]) -> Vec<f64> {
    struct Pool {
        first: usize,
        mean: f64,
        weight: f64,
    }
    let (mut pools, mut offsets) = (Vec::<Pool>::new(), Vec::<f64>::new());
    for (first, (&(position, weight), gap)) in wanted.iter().zip(gaps).enumerate() {
        offsets.push(offsets.last().map_or(0.0, |offset| offset + gap));
        let mut pool = Pool { first, mean: position - offsets[first], weight };
        while let Some(before) = pools.pop_if(|before| before.mean > pool.mean) {
            let weight = before.weight + pool.weight;
            let mean = (before.mean * before.weight + pool.mean * pool.weight) / weight;
            pool = Pool { first: before.first, mean, weight };
        }
        pools.push(pool);
    }
    let mut end = offsets.len();
    for pool in pools.iter().rev() {
        offsets[pool.first..end].iter_mut().for_each(|offset| *offset += pool.mean);
        end = pool.first;
    }
    offsets
}
