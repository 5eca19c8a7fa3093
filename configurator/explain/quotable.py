"""What a price book keeps out of an answer, said where the user reads first."""

from contextlib import suppress
from dataclasses import replace

from configurator.errors import InputError
from configurator.messages import listed, say, sentences
from configurator.pricing.index import CostIndex
from configurator.products.contest import cheapest
from configurator.products.job import Job, prepare
from configurator.result import Result, lacks_prices_only
from configurator.solver.deadline import OutOfTimeError


def add_price_remarks(result: Result, job: Job, top: int, deadline: float) -> None:
    """Put the book's doubtful rows among what needs attention. If no valid part has a price, list valid ones."""
    sources = job.binding.sources
    doubts = [each for each in sources.prices.warnings if each not in result.attention]
    result.attention += doubts
    result.assumptions = list(dict.fromkeys([*result.attention, *result.assumptions]))
    conflict = result.conflict
    if conflict is None or not lacks_prices_only(conflict):
        return
    with suppress(OutOfTimeError, InputError):  # the conflict already names one part
        unbound = job.requirement.model_copy(update={"budget": None, "max_lead_time": None})
        contest = cheapest(prepare(unbound, replace(sources, prices=CostIndex())), top, deadline, ())
        if codes := [listed((part.order_code for part in each.parts), "and") for each in contest.configurations()]:
            conflict.message = sentences(
                [
                    say("Valid parts exist, but the price book prices none of them."),
                    say("These would do: {codes}.", codes=listed(codes, "or")),
                ]
            )
