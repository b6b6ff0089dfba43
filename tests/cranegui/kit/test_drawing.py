from cranegui.kit.drawing import spread


def test_spreading_moves_boxes_as_little_as_it_can():
    assert spread([10, 50, 50, 99], [10, 10, 10, 10], 0, 100) == [10, 45, 55, 95]
