"""What a column's header hints at. The cells under it have the last word: see meanings.py."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Final, NamedTuple

from core.tables.sheet import MAX_COLUMNS, Cell, plain
from core.tables.sorts import Sort, sort_of
from core.tables.values import UNITS

HEADER_ROWS: Final = 50

_NAMES: Final = {
    "id": "id job jobid jobno jobnumber jobname task taskid taskno move moveid 任务 任务号 "
    "任务编号 任务id 任务名称 作业 作业号 作业编号 吊运任务 编号 任務 任務號",
    "serial": "no number # 序号 行号 item row line",
    "heat": "heat heatid heatno heat# heatnumber heatname charge chargeno chargeid melt meltno "
    "meltid 炉次 炉次号 炉次编号 计划炉次 计划炉次号 炉号 熔炼号 熔炼炉号 冶炼炉号 "
    "爐次 爐次號 爐號",
    "cast": "cast castid castno cast# castnumber castname sequence sequenceid sequenceno sequence# "
    "sequencenumber seq seqno seqid seq# castsequence castingsequence castseq 浇次 浇次号 浇次编号 "
    "计划浇次 计划浇次号 连浇号 连浇组 连浇组号 浇次计划号 澆次 澆次號",
    "crane": "crane cranes craneid craneno crane# cranenumber 天车 天车号 天车编号 行车 行车号 "
    "吊车 吊车号 起重机 起重机号 天車 天車號",
    "load": "load loadt weight weightt grossweight ladleweight mass tonnes tons tonnage 重量 载荷 "
    "荷载 载重 吊重 起重量 总重 毛重 吨位 钢包重量 重包重量 吊运重量",
    "from": "from origin source fromstation originstation sourcestation pickup 起点 起点工位 "
    "起始工位 起始位置 起吊工位 起吊位置 起吊位 pickat 出发工位 源工位 来源 从 起點 起點工位",
    "to": "to destination dest target tostation destinationstation targetstation dropoff 终点 "
    "终点工位 目标工位 目的工位 目的地 目标 目标位置 落包位 落包工位 "
    "坐包工位 dropat setdown 终止工位 到达工位 去向 到 至 終點 終點工位",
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
    "date": "date day plandate productiondate 日期 计划日期 生产日期",
    "stage": "stage operation step processstep 工序 工序名称 工序代码 工步 阶段",
}
_FIELD_OF: Final = {name: field for field, names in _NAMES.items() for name in names.split()}


def _words(whole: str, anywhere: str) -> re.Pattern[str]:
    return re.compile(rf"{anywhere}|(?<![a-z])(?:{whole})(?![a-z])")


#: The part that a column plays within a stage. The first that fits is taken.
_ROLES: Final = {
    "other": _words(
        r"grade|temp\w*|remarks?|notes?|comments?|strands?|shift|crew|route|width|speed|status|"
        r"order|ladle ?(?:no|id|number|#)|(?:cre|upd)ated|modified|printed|logged|recorded",
        "钢种|牌号|温度|备注|包号|罐号|流数|班次|班组|班别|路径|路线|断面|规格|拉速|状态|炉龄|"
        "创建|更新|修改|录入|记录",
    ),
    "crane": _words("cranes?", "天车|行车|吊车|起重机"),
    "dwell": _words("duration|dwell|dur", "时长|周期|用时|耗时"),
    "start": _words(
        r"on|in|open(?:ed|ing|s)?|arr(?:iv[a-z]*)?|entry|from",
        "start(?:ed|s)?|begin(?:ning|n|s)?|开始|開始|起始|[进到入]站|[开開][浇澆吹]|到达|到位|坐包|兑铁",
    ),
    "end": _words(
        r"off|out|clos(?:e[ds]?|ing)|dep(?:art[a-z]*)?|leaves?|exit|until|to|done|complete[d]?",
        r"end(?:e|ed|s)?(?![a-z])|finish(?:ed)?|stop|结束|結束|終了|完成|终止|[出离]站|[停终][浇澆]|浇完|"
        r"离开|吊包",
    ),
    "station": _words(
        "unit|equipment|machine|device|resource|facility",
        "station|工位号?|设备(?:号|名称|编号|代码)?|炉座号?|座次|站号|机号|机台",
    ),
    "tap": _words("tap(?:ped|ping)?", "出钢|出鋼"),
}
_ACTUAL: Final = _words("actual|act|real", "实际|实绩|實際")
_FILLERS: Final = _words(
    "no|nr|id|number|plan|planned|scheduled|actual|act|real|at|of",
    "time|时间|时刻|時間|计划|实际|实绩|编号|[号號#]",
)
_UNIT: Final = "|".join(sorted(UNITS, key=len, reverse=True))
_WITH_UNIT: Final = re.compile(rf"(.*?)(?:\bin )?(?<![a-z])({_UNIT})")
_FORMS: Final = re.compile(r"\b(?:h?h:mm(?::ss)?|m?m:ss|hhmm(?:ss)?)\b")


class Hint(NamedTuple):
    field: str  # a key of _NAMES, if the whole header is a known one
    role: str  # a key of _ROLES
    stem: str  # the rest of the header, which may name a stage
    sort: Sort
    unit: str
    actual: bool  # a time as it came about, beside the planned one


@lru_cache(maxsize=4096)
def hint(title: str) -> Hint:
    words, unit = _parts(title)
    role = next((role for role, pattern in _ROLES.items() if pattern.search(words)), "")
    stem = _ROLES[role].sub("", words) if role else words
    stem = _FILLERS.sub("", stem).replace(" ", "")
    actual = bool(_ACTUAL.search(plain(title)))
    return Hint(_field(words), role, stem, sort_of(title), unit, actual)


def known_count(row: Sequence[Cell]) -> int:
    hints = (hint(cell) for cell in row[:MAX_COLUMNS] if isinstance(cell, str) and cell)
    return sum(bool(it.field or it.role) for it in hints)


def _parts(title: str) -> tuple[str, str]:
    """A header's bare words and its unit."""
    text, unit = plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title[:200])), ""
    if form := _FORMS.search(text):
        unit = "hhmm" if ":" not in form[0] else "h:mm" if form[0][0] == "h" else "m:ss"
    brackets = r"[(\[【][^)\]】]*[)\]】]"
    for remark in re.findall(brackets, text):
        words = re.findall(r"[^\W\d]+", remark)
        unit = unit or next((UNITS[word] for word in words if word in UNITS), "")
    if weight := re.search(r"(?<![a-z])(?:(kg|千克|公斤)|t|吨)\W*$", text):
        text, unit = text[: weight.start()], "kg" if weight[1] else "t"
    text = re.sub(r"[^\w#]+|_", " ", re.sub(brackets, " ", _FORMS.sub("", text))).strip()
    if text.replace(" ", "") not in _FIELD_OF and (match := _WITH_UNIT.fullmatch(text)):
        text, unit = match[1], UNITS[match[2]]
    return text, unit


def _field(words: str) -> str:
    name = re.sub(r"(?<=.)(time|at|时间|时刻|時間|時刻)$", _cut, words.replace(" ", ""))
    # A header may be in two languages at once.
    halves = (name, re.sub(r"[a-z]", "", name), re.sub(r"[^a-z]", "", name).removesuffix("time"))
    if len(set(found := [_FIELD_OF.get(half, "") for half in halves])) == 2 and not found[0]:
        return found[1] if found[1] == found[2] else ""
    return found[0]


def _cut(ending: re.Match[str]) -> str:
    return ending[0] if ending.string in _FIELD_OF else ""
