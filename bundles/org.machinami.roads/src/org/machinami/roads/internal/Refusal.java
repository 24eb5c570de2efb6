package org.machinami.roads.internal;

/** Why a symbol has laid no road. */
enum Refusal {
    EDGE("would leave the terrain", "use a larger terrain, or move the centre"),
    ZONE("would leave the boundary or enter a no-build zone", "give the city more room"),
    WATER("would enter water", "move the centre, or cross it with a route"),
    SLOPE("would be too steep or need too deep a cutting", "move the centre, or raise maxGrade or cutAndFill"),
    ANGLE("would leave a road at too sharp an angle", "turn further, or lower minAngle"),
    ROADS("would run too near to other roads, or meet one too sharply",
            "keep roads a quarter of their length apart, or make their gap smaller"),
    GOAL("would end where the goal is false", "check the goal"),
    NO_ROUTE("found no route to a goal", "check the goal, or raise the budget"),
    MET("came after a link that had joined a road",
            "a branch ends there, so set that link's field to 0 m, or go on with a tip");

    private final String cause;
    private final String remedy;

    Refusal(String cause, String remedy) {
        this.cause = cause;
        this.remedy = remedy;
    }

    String cause() {
        return cause;
    }

    String remedy() {
        return remedy;
    }
}
