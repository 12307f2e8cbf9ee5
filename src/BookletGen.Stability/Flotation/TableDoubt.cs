namespace BookletGen.Stability.Flotation;

/// <summary>What else her hull could be, for all that her tables show. A verdict stands only if every alternative gives it too.</summary>
/// <param name="Reason">What leaves the doubt, and what would settle it.</param>
/// <param name="Alternatives">The extremes of the error; or her hull model, where she has one as well.</param>
internal sealed record TableDoubt(Refusal Reason, IReadOnlyList<HullAlternative> Alternatives);

/// <summary>One hull that her tables allow at a waterline: its upright KM, and its levers and immersion angles.</summary>
internal sealed record HullAlternative(double Kmt, HeelingData Heeling);
