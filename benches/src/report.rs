//! Markdown tables, and the figures in them.

/// What stands in a cell that has no figure.
pub const BLANK: &str = "–";

pub struct Table {
    title: String,
    caption: String,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(title: &str, caption: &str, header: &[&str]) -> Table {
        Table {
            title: title.to_owned(),
            caption: caption.to_owned(),
            header: header.iter().map(|&cell| cell.to_owned()).collect(),
            rows: Vec::new(),
        }
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = String>) {
        let row: Vec<_> = row.into_iter().map(|cell| cell.replace('|', r"\|")).collect();
        assert_eq!(row.len(), self.header.len(), "a row of `{}` is ragged", self.title);
        self.rows.push(row);
    }

    /// Prints the table, padded to be legible in a terminal, unless a filter has left it empty.
    pub fn print(&self) {
        if self.rows.is_empty() {
            return;
        }
        let widths: Vec<usize> = (0..self.header.len()).map(|column| self.width(column)).collect();
        let mut rule: Vec<_> = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
        rule[0] = "-".repeat(widths[0]);

        println!("## {}\n\n{}\n", self.title, self.caption);
        for row in [&self.header, &rule].into_iter().chain(&self.rows) {
            print!("| {:<width$} |", row[0], width = widths[0]);
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                print!(" {cell:>width$} |");
            }
            println!();
        }
        println!();
    }

    fn width(&self, column: usize) -> usize {
        let cells = self.rows.iter().chain([&self.header]).map(|row| &row[column]);
        cells.map(|cell| cell.chars().count()).fold(3, usize::max)
    }
}

pub fn time(seconds: impl Into<Option<f64>>) -> String {
    figure(seconds.into(), &[(1e-9, " ns"), (1e-6, " µs"), (1e-3, " ms"), (1.0, " s")])
}

pub fn size(bytes: impl Into<Option<f64>>) -> String {
    figure(bytes.into(), &[(1024.0, " KiB"), (1024.0 * 1024.0, " MiB")])
}

pub fn ratio(ratio: impl Into<Option<f64>>) -> String {
    figure(ratio.into(), &[(1.0, "x")])
}

/// Writes about three digits, in the largest of the ascending `units` that the value reaches.
fn figure(value: Option<f64>, units: &[(f64, &str)]) -> String {
    let Some(value) = value else { return BLANK.to_owned() };
    let (scale, unit) = units.iter().rfind(|(scale, _)| value.abs() >= *scale).unwrap_or(&units[0]);
    let scaled = value / scale;
    let decimals = [99.95, 9.995, 0.0995].iter().filter(|&&bound| scaled.abs() < bound).count();
    format!("{scaled:.decimals$}{unit}")
}
