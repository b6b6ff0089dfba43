"""The sentences about lessons and attempts that the panels and the exports share."""

from core.export.results import shift_score
from core.live.history import History
from core.live.setbacks import in_brief
from core.training.lesson import Brief
from core.training.records import Entry
from core.training.review import Review
from cranegui.kit.language import tr
from cranegui.train.library import worded
from cranegui.views.wording import points


def mode_names() -> dict[str, str]:
    return {"dispatch": tr("Dispatch"), "drive": tr("Drive")}


def goals_text(brief: Brief) -> str:
    return "\n".join(f"•  {worded(goal)}" for goal in brief.goals)


def pass_rule(brief: Brief) -> str:
    if brief.most_interlocks is None:
        return tr("Pass mark: {mark}", mark=brief.pass_mark)
    return tr(
        "Pass mark: {mark}. Interlock stops allowed: {most}",
        mark=brief.pass_mark,
        most=brief.most_interlocks,
    )


def counts_text(brief: Brief, hints: int, stops: int) -> str:
    if brief.mode == "dispatch":
        return tr("Hints: {hints}", hints=hints)
    return tr("Hints: {hints}    Interlock stops: {stops}", hints=hints, stops=stops)


def controls_text(mode: str) -> str:
    if mode == "drive":
        return tr("Hold ← or → to travel. ↑ lifts and ↓ lowers. H gives a hint; Space pauses.")
    return tr(
        "Drag a ladle onto a crane, or press the crane's number. Drag it onto another ladle to "
        "put it first. H gives a hint; Space goes on."
    )


def result_word(entry: Entry) -> str:
    if entry.retried:
        return tr("Practice")
    return tr("Passed") if entry.passed else tr("Not passed")


def casting_text(history: History) -> list[str]:
    """One line on what became of the casts, if there are any."""
    if (casting := shift_score(history).casting) is None:
        return []
    return [tr("Your casts: {figures}.", figures=in_brief(casting))]


def totals_text(review: Review) -> str:
    return tr(
        "Your total is {own}; the scheduler's is {best}. Of each, {least} is unavoidable.",
        own=points(review.total),
        best=points(review.scheduler_total),
        least=points(review.unavoidable),
    )
