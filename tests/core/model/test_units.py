import pytest

from core.model.scenario import Station
from core.model.units import are_alike, unit_of

NAMES = {
    ("refining", "LF"): ["LF1", "lf-2", "1#LF", "LFB", "LFEast", "2号钢包炉", "Ladle furnace 2"],
    ("refining", "RH"): ["RH1", "RH精炼炉", "RH-OB", "真空循环脱气"],
    ("refining", "CAS"): ["CAS-OB 2"],
    ("refining", "VD"): ["VD1", "1号真空罐"],
    ("refining", "SHELF"): ["Shelf 1", "Shelf B"],
    ("refining", "R"): ["R1", "R2"],
    ("converter", "BOF"): ["BOF1", "LD2", "三号转炉"],
    ("converter", "EAF"): ["EAF", "电弧炉1"],
    ("caster", "CC"): ["CC1", "Caster 2", "1号连铸机"],
}


@pytest.mark.parametrize(("kind", "unit"), NAMES)
def test_a_unit_is_told_by_its_name(kind, unit):
    names = NAMES[kind, unit]
    assert [unit_of(Station(name, 0, kind)) for name in names] == [unit] * len(names)


def test_stations_of_different_kinds_are_never_alike():
    assert are_alike(Station("S1", 0), Station("S2", 9))
    assert not are_alike(Station("S1", 0), Station("S2", 9, "slag"))
