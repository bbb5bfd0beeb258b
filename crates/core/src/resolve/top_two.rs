//! The best of some values, and the best that remains when any one group is left out.

#[derive(Clone, Copy, Default)]
pub(super) struct TopTwo<V> {
    pub best: V,
    pub group: u32,
    /// The best value from any group but `group`.
    pub runner_up: V,
}

impl<V: Copy + Ord + Default> TopTwo<V> {
    pub fn new(value: V, group: u32) -> Self {
        Self { best: value, group, runner_up: V::default() }
    }

    #[inline]
    pub fn merge(self, other: Self) -> Self {
        let (high, low) = if other.best > self.best { (other, self) } else { (self, other) };
        Self { runner_up: high.runner_up.max(low.outside(high.group)), ..high }
    }

    /// The best value from any other group.
    #[inline]
    pub fn outside(self, group: u32) -> V {
        if group == self.group { self.runner_up } else { self.best }
    }

    /// Applies a function that keeps the order of values.
    #[inline]
    pub fn map(self, change: impl Fn(V) -> V) -> Self {
        Self { best: change(self.best), group: self.group, runner_up: change(self.runner_up) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_value_from_the_best_group_is_no_runner_up() {
        let values = [(3, 1), (9, 2), (8, 2), (5, 3)];
        let top = values.map(|(value, group)| TopTwo::new(value, group));
        let top = top.into_iter().reduce(TopTwo::merge).unwrap();
        assert_eq!((top.outside(1), top.outside(2)), (9, 5));
    }
}
