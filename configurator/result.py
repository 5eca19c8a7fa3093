"""What the functions return. `model_dump(mode="json")` is what the command and the server give."""

from decimal import Decimal
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from configurator.prose import Prose

CheckStatus = Literal["pass", "fail", "warning", "waived", "unknown"]


class Record(BaseModel):
    model_config = ConfigDict(defer_build=True, json_schema_serialization_defaults_required=True)


class CodePiece(Record):
    """A piece of an order code. Punctuation has no meaning."""

    text: str
    meaning: Prose


class Value(Record):
    """A figure; None where it is unknown or unbounded."""

    value: float | None
    unit: str


class Part(Record):
    """A line of the bill of materials. `quantity` covers all the axes asked for."""

    kind: str
    maker: str
    model: str
    order_code: str
    quantity: int = 1
    options: dict[str, str | int | float] = Field(default_factory=dict)
    notes: list[Prose] = Field(default_factory=list)
    series: str | None = None
    standing: str | None = None
    source: str | None = None
    code_pieces: list[CodePiece] = Field(default_factory=list)
    unit_price: Decimal | None = None
    lead_time_days: float | None = None
    candidates: list[str] = Field(default_factory=list, description="The models that a vague name may mean")
    dimensions: dict[str, Value] = Field(default_factory=dict, description="Ratings and mounting dimensions")
    inferred_dimensions: list[str] = Field(default_factory=list, description="Those that the maker does not print so")


class Cost(Record):
    """For all the axes asked for. An estimated cost is the cost index, not money. `total` is None without a price."""

    total: Decimal | None
    currency: str | None
    estimated: bool


class CheckResult(Record):
    """A rule's outcome. `margin` is capacity over demand, less one: 0 on the limit, and negative past it."""

    rule: str
    status: CheckStatus
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    margin: float | None = None
    title: Prose = ""
    advice: Prose = ""


class Workings:
    """The evaluation behind a configuration, for the report. It takes no part in comparing, deep copies or pickles."""

    def __init__(self, view: Any = None) -> None:
        self.view = view

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Workings)

    def __reduce__(self) -> tuple[type["Workings"], tuple[()]]:
        return Workings, ()


class Configuration(Record):
    cost: Cost
    parts: list[Part]
    values: dict[str, Value]
    checks: list[CheckResult]
    tightest: str | None = Field(default=None, description="The applied rule with the least margin")
    not_included: list[Prose] = Field(default_factory=list)
    attention: list[Prose] = Field(default_factory=list, description="What was guessed for it; also among its notes")
    _workings: Workings = PrivateAttr(default_factory=Workings)


class Fix(Record):
    """A change that makes the requirement solvable, verified by solving. A value of None removes the field.

    Where no single change is enough, `also` holds the other changes that must go with it. `cost` is that of the
    first answer after the change. `alters` is a `default` that we guessed, the `design`, or the `job` that it must do.
    `attention` is what to read before that answer, such as the advice that it does not keep to.
    """

    field: str
    value: Any
    text: Prose = ""
    also: dict[str, Any] = Field(default_factory=dict)
    cost: Cost | None = None
    alters: Literal["default", "design", "job"] | None = None
    attention: list[Prose] = Field(default_factory=list)


class Conflict(Record):
    """Rules that no configuration meets together, none of which can be left out, and the fields behind them."""

    rules: list[str]
    fields: list[str]
    fixes: list[Fix] = Field(default_factory=list)
    message: Prose = ""
    advice: list[Prose] = Field(default_factory=list)


def lacks_prices_only(conflict: Conflict) -> bool:
    """Whether there are valid parts, of which the price book has none."""
    return {each.rpartition(".")[2] for each in conflict.rules} == {"priced"}


class Objective(Record):
    """A figure to make as small or as large as possible: `cost`, or a name in each configuration's `values`."""

    name: str
    sense: Literal["min", "max"]
    unit: str = ""
    title: Prose = ""


class WhyNot(Record):
    """Why a model is not the answer: the rules that exclude it, or else what it costs more.

    `configuration` is its cheapest valid one, or the one with the fewest failures.
    """

    model: str
    valid: bool
    rules: list[str] = Field(default_factory=list)
    extra_cost: Decimal | None = None
    message: Prose
    configuration: Configuration | None = None


class Suggestion(Record):
    """A configuration that costs little more than the first and is much better in each of `gains`."""

    gains: list[Literal["torque", "life", "warnings"]]
    message: Prose
    extra_cost: Decimal
    configuration: Configuration


class Result(Record):
    """`solve` ends optimal, infeasible or timeout (with the best found); `check` ends pass or fail."""

    status: Literal["optimal", "infeasible", "timeout", "pass", "fail"]
    configurations: list[Configuration] = Field(default_factory=list)
    assumptions: list[Prose] = Field(default_factory=list)
    conflict: Conflict | None = None
    product: str | None = None
    name: str | None = None
    objectives: list[Objective] = Field(default_factory=list, description="Empty when ranked by cost alone")
    why_not: WhyNot | None = None
    attention: list[Prose] = Field(
        default_factory=list, description="Advice given up and input without effect; also the first assumptions"
    )
    worth_a_look: list[Suggestion] = Field(default_factory=list)


class OptionValue(Record):
    """A value of an option: the cheapest valid configuration's cost with it, or else the rule that excludes it.

    `value` is what to write in the requirement. `extra_cost` is over the cheapest value of the same option.
    """

    value: str
    valid: bool
    chosen: bool = False
    cost: Decimal | None = None
    extra_cost: Decimal | None = None
    excluded_by: str | None = None


class Options(Record):
    """For each option, by its field in the requirement, its values. Each option is judged with its own pin lifted."""

    status: Literal["optimal", "infeasible", "timeout"]
    options: dict[str, list[OptionValue]] = Field(default_factory=dict)
    rules: dict[str, Prose] = Field(default_factory=dict, description="The title of each rule that excludes a value")
    advice: list[str] = Field(default_factory=list, description="Those of them that give way if the value is pinned")
    currency: str | None = None
    estimated: bool = True
    assumptions: list[Prose] = Field(default_factory=list)
    conflict: Conflict | None = None


class SweepRange(Record):
    """Values of the swept field with the same cheapest answer. `configuration` is that answer at `start`."""

    start: float
    end: float
    status: Literal["optimal", "infeasible", "invalid", "timeout"]
    configuration: Configuration | None = None
    message: Prose = ""


class Sweep(Record):
    """Where the cheapest answer changes as one field varies."""

    field: str
    unit: str
    ranges: list[SweepRange]
    assumptions: list[Prose] = Field(default_factory=list)
