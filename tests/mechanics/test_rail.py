import random

from pytest import approx

from configurator.mechanics.rail import equal_ends, off_pitch, pieces, shortest_length, standard_length


def test_standard_lengths_are_those_that_cpc_lists_for_size_9():
    assert [standard_length(needed, 20, 7.5) for needed in (36, 55, 55.1, 370)] == [55, 55, 75, 375]


def test_the_shortest_rail_is_long_enough_and_has_valid_ends():
    rng = random.Random(2)
    for _ in range(500):
        pitch, least, most = rng.choice([(10, 3, 5), (15, 3, 10), (52.5, 11, 41.5), (80, 8, 72)])
        needed = rng.uniform(20, 3000)
        length = shortest_length(needed, pitch, least, most)
        end = equal_ends(length, pitch, least)
        assert needed <= length <= max(needed, 2 * least) + pitch
        assert least <= end <= most
        assert off_pitch(length, end, end, pitch) == 0


def test_pieces_make_up_the_rail_with_every_joint_midway_between_holes():
    for pitches in range(50, 400, 7):
        lengths = pieces(20 + 80 * pitches + 30, 20, 30, 80, 4000)
        assert sum(lengths) == approx(50 + 80 * pitches)
        assert max(lengths) <= 4000
        assert all((sum(lengths[:joint]) - 20) % 80 == 40 for joint in range(1, len(lengths)))
