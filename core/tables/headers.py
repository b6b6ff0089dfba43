"""Finding a sheet's header row, and what each column holds."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Final

from msgspec import Struct

from core.tables.sheet import MAX_COLUMNS, Cell, Sheet, plain, written
from core.tables.values import UNITS
from core.text import Text, say

HEADER_ROWS: Final = 50
MAX_STAGES: Final = 12

FIELDS: Final[dict[str, Text]] = {
    "id": say("Job"),
    "from": say("From"),
    "to": say("To"),
    "planned": say("Planned"),
    "dwell": say("Treatment"),
    "after": say("After"),
    "release": say("Release"),
    "forecast": say("Forecast"),
    "call": say("Call"),
    "known": say("Known"),
    "date": say("Date"),
    "heat": say("Heat"),
}
_NAMES: Final = {
    "id": "id job jobid jobno jobnumber jobname task taskid taskno move moveid 任务 任务号 "
    "任务编号 任务id 任务名称 作业 作业号 作业编号 吊运任务 编号 任務 任務號",
    "serial": "no number # 序号",
    "heat": "heat heatid heatno heatnumber charge chargeno 炉次 炉次号 炉号 熔炼号 爐次",
    "from": "from origin source fromstation originstation sourcestation pickup 起点 起点工位 "
    "起始工位 起始位置 起吊工位 起吊位置 出发工位 源工位 来源 从 起點 起點工位",
    "to": "to destination dest target tostation destinationstation targetstation dropoff 终点 "
    "终点工位 目标工位 目的工位 目的地 目标 目标位置 终止工位 到达工位 去向 到 至 終點 終點工位",
    "planned": "planned plan plannedrelease plannedstart scheduled 计划 计划释放 计划开始 计划出钢 "
    "计划起吊 計劃 計劃釋放",
    "time": "time start datetime 时间 时刻 开始",
    "release": "release released actual actualrelease ready 释放 实际 实际释放 就绪",
    "forecast": "forecast forecastrelease predicted 预测 预测释放 预计 预计释放 预报",
    "call": "call called 呼叫 叫车 调用 触发 要车",
    "known": "known 已知 获知 得知 可知",
    "dwell": "dwell duration processing process treatment stay 处理 处理时长 停留 停留时长 加工 "
    "时长 持续 占用 精炼 处理周期 處理",
    "after": "after afterjob previous previousjob predecessor follows 前序 前序任务 前置 前置任务 "
    "紧前任务 上一任务 前道任务 之后",
    "date": "date day 日期 计划日期 生产日期",
}
_FIELD_OF: Final = {name: field for field, names in _NAMES.items() for name in names.split()}
_ROLES: Final = {
    "station": "station|unit|equipment|machine|device|工位号?|设备号?|炉座号?|机号",
    "start": "start|begin|开始|起始|进站|到站|开浇",
    "end": "end|finish|stop|结束|完成|终止|出站|离站|停浇|出钢",
}
_UNIT: Final = "|".join(sorted(UNITS, key=len, reverse=True))
_WITH_UNIT: Final = re.compile(rf"(.*?)(?:\bin )?(?<![a-z])({_UNIT})")
_FORMS: Final = re.compile(r"\b(?:h?h:mm(?::ss)?|m?m:ss|hhmm(?:ss)?)\b")


class Column(Struct, frozen=True):
    title: str
    field: str = ""  # a key of FIELDS, or a stage's part such as "start2"; "" is not imported
    unit: str = ""


class Layout(Struct, frozen=True):
    first_row: int  # the place of the first row under the header
    columns: list[Column]

    @property
    def found(self) -> bool:
        return sum(bool(column.field) for column in self.columns) >= 3


def all_fields(stages: int = MAX_STAGES) -> dict[str, Text]:
    fields = dict(FIELDS)
    for number in range(1, stages + 1):
        fields[f"station{number}"] = say("Stage {number} station", number=number)
        fields[f"start{number}"] = say("Stage {number} start", number=number)
        fields[f"end{number}"] = say("Stage {number} end", number=number)
    return fields


@lru_cache(maxsize=4096)
def _parts(title: str) -> tuple[str, str]:
    """A header's bare name and its unit."""
    text, unit = plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title[:200])), ""
    if form := _FORMS.search(text):
        unit = "hhmm" if ":" not in form[0] else "h:mm" if form[0][0] == "h" else "m:ss"
    brackets = r"[(\[【][^)\]】]*[)\]】]"
    for remark in re.findall(brackets, text):
        words = re.findall(r"[^\W\d]+", remark)
        unit = unit or next((UNITS[word] for word in words if word in UNITS), "")
    text = re.sub(r"[^\w#]+|_", " ", re.sub(brackets, " ", _FORMS.sub("", text))).strip()
    if text.replace(" ", "") not in _FIELD_OF and (match := _WITH_UNIT.fullmatch(text)):
        text, unit = match[1], UNITS[match[2]]
    return re.sub(r"(?<=.)(time|at|时间|时刻|時間|時刻)$", _cut, text.replace(" ", "")), unit


def _cut(ending: re.Match[str]) -> str:
    return ending[0] if ending.string in _FIELD_OF else ""


def _field(title: str) -> str:
    name = _parts(title)[0]
    # A header may be in two languages at once.
    halves = (name, re.sub(r"[a-z]", "", name), re.sub(r"[^a-z]", "", name).removesuffix("time"))
    if len(set(found := [_FIELD_OF.get(half, "") for half in halves])) == 2 and not found[0]:
        return found[1] if found[1] == found[2] else ""
    return found[0]


@lru_cache(maxsize=4096)
def _role(title: str) -> tuple[str, str]:
    """The stage that a heat plan's header names, and which of its three columns this is."""
    name = re.sub(r"time|时间|时刻|planned|计划", "", _parts(title)[0])
    for pattern in (r"(.*?)(?:{})(\d*)", r"()(?:{})(.*)"):
        for role, words in _ROLES.items():
            if match := re.fullmatch(pattern.format(words), name):
                return match[1] + match[2], role
    return name.removesuffix("号").removesuffix("no"), ""


def known_count(row: Sequence[Cell]) -> int:
    titles = [cell for cell in row[:MAX_COLUMNS] if isinstance(cell, str) and cell]
    return sum(bool(_field(title) or _role(title)[1]) for title in titles)


def _stage_fields(titles: Sequence[str]) -> dict[int, str]:
    roles = [_role(title) for title in titles]
    timed = {stage for stage, role in roles if stage and role in ("start", "end")}
    timed -= {stage for stage, role in roles if role == "station"}
    stages: list[dict[str, int]] = []
    latest: dict[str, dict[str, int]] = {}
    for place, (stage, role) in enumerate(roles):
        before_times = roles[place + 1 : place + 2] == [("", "start")] and not _field(titles[place])
        if not role and titles[place] and (stage in timed or before_times):
            stage, role = stage if stage in timed else "", "station"
        if role:
            if stage not in latest or role in latest[stage]:
                stages.append({})
                latest[stage] = stages[-1]
            latest[stage][role] = place
    stages = [stage for stage in stages if len(stage) > 1]
    return {
        place: f"{role}{number}"
        for number, stage in enumerate(stages if len(stages) > 1 else (), 1)
        for role, place in stage.items()
    }


def _columns(titles: Sequence[str]) -> list[Column]:
    fields = [_field(title) for title in titles]
    staged = {} if {"from", "to"} <= set(fields) else _stage_fields(titles)
    if staged:
        kept = ("heat", "id", "serial", "date")
        fields = [staged.get(i, field if field in kept else "") for i, field in enumerate(fields)]
    name = "heat" if staged else "id"
    spare = {"heat": name, "id": name, "serial": name, "time": "planned"}
    for field, meaning in spare.items():
        if field != meaning:
            free = meaning not in fields
            fields = [(meaning if free else "") if found == field else found for found in fields]
    return [Column(t, field, _parts(t)[1]) for t, field in zip(titles, fields, strict=True)]


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """A two-row header, whose upper cells each span the columns up to the next."""
    titles, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        group = above or group
        titles.append(f"{group} {below}".strip() if below and below != above else above)
    return titles


def _score(columns: Sequence[Column]) -> int:
    return len({column.field for column in columns} - {""})


def find_layout(sheet: Sheet) -> Layout:
    """The row that names the most fields is the header, or else the first wide row."""
    width = max(map(len, sheet.rows), default=0)
    filled = (place for place, row in enumerate(sheet.rows) if any(cell != "" for cell in row))
    lines = {
        place: [written(cell) for cell in sheet.rows[place]]
        + [""] * (width - len(sheet.rows[place]))
        for _, place in zip(range(HEADER_ROWS), filled, strict=False)
    }
    layouts = []
    for place, titles in lines.items():
        if known_count(titles) < 2:
            continue
        layouts.append(Layout(place + 1, _columns(titles)))
        if upper := lines.get(place - 1):
            layouts.append(Layout(place + 1, _columns(_joined(upper, titles))))
            either = [below or above for above, below in zip(upper, titles, strict=True)]
            layouts.append(Layout(place + 1, _columns(either)))
    if not layouts:
        widest = max(lines, key=lambda place: sum(map(bool, lines[place])), default=0)
        layouts.append(Layout(widest + 1, _columns(lines.get(widest, []))))
    layout = max(layouts, key=lambda layout: _score(layout.columns))
    return _with_units(layout, lines.get(layout.first_row, []))


def _with_units(layout: Layout, below: Sequence[str]) -> Layout:
    """Take in a row of units under the header."""
    units = [_parts(f"x ({text.strip('()[]（）')})")[1] for text in below]
    pairs = list(zip(layout.columns, below, units, strict=False))
    if not any(units) or any(
        column.field and not unit and re.search(r"\d", text) for column, text, unit in pairs
    ):
        return layout
    if any(re.search(r"\d", text) for _, text, unit in pairs if unit):
        return layout
    columns = [Column(column.title, column.field, unit or column.unit) for column, _, unit in pairs]
    return Layout(layout.first_row + 1, columns)
