"""Whatever the node ids are, checking them against the map gives a sound network."""

import numpy as np
import pytest

from altroutes.algorithms.arrays import offsets_of
from altroutes.algorithms.network.building import NoLinks, build_network
from altroutes.algorithms.network.ground import Ground
from altroutes.algorithms.network.ids import Ids
from altroutes.algorithms.network.joining import CrowdedJunction, Joining, Trust
from altroutes.algorithms.network.lines import Lines


@pytest.mark.parametrize("trust", Trust)
def test_random_ids_on_random_lines_lose_no_length_and_open_no_long_gap(trust):
    rng = np.random.default_rng(trust)
    for _ in range(100):
        features = rng.integers(1, 9)
        feature = np.sort(rng.integers(features, size=rng.integers(1, 10)))
        counts = rng.integers(2, 5, len(feature))
        xy = rng.integers(4, size=(counts.sum(), 2)) * rng.choice([1.0, 30.0, 300.0])
        missing = rng.random(2 * features) < rng.choice([0, 0.3, 1])
        ids = Ids(rng.integers(-1, rng.integers(1, 9), 2 * features), missing)
        lines = Lines(xy, offsets_of(counts), feature)
        length_m = sum(
            np.hypot(*np.diff(lines.points(i), axis=0).T).sum() for i in range(len(lines))
        )
        try:
            network = build_network(lines, Joining(node_ids=ids, trust=trust), Ground())
        except NoLinks:
            assert length_m == 0
            continue
        assert network.length_m.sum() == pytest.approx(length_m)
        most_m = {Trust.BLIND: np.inf, Trust.CHECKED: 200, Trust.IMPORTED: 0.01}[trust]
        assert network.end_gaps_m().max() <= most_m


def test_a_crowd_of_ends_with_no_ids_is_refused_before_they_are_paired():
    count = 50_000
    xy = np.zeros((count, 2, 2))
    xy[:, 1] = np.column_stack([np.arange(count), np.full(count, 1e5)])
    lines = Lines(xy.reshape(-1, 2), np.arange(count + 1) * 2, np.arange(count))
    ids = Ids(np.zeros(2 * count, np.int64), np.ones(2 * count, bool))
    with pytest.raises(CrowdedJunction) as refusal:
        build_network(lines, Joining(node_ids=ids), Ground())
    assert refusal.value.links == count
