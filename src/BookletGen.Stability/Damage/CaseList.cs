using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Rules.HighSpeed.Extents;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>
/// Puts together the damage cases that her rules call for and those that her file adds, each with its criteria. Where a case of the
/// rules cannot be worked out, one that is not assessed holds its place.
/// </summary>
internal sealed class CaseList
{
    private readonly List<DamageCase> cases;
    private readonly IReadOnlyList<FloodSpace> spaces;

    private CaseList(IReadOnlyList<FloodSpace> spaces, IEnumerable<DamageCase> given) =>
        (this.spaces, cases) = (spaces, [.. given.Select(damage => damage with { Spaces = FloodSpace.OpenWith(damage.Spaces, spaces) })]);

    /// <summary>Never empty. Her listed cases come first, and keep their names where the rules flood the same spaces.</summary>
    /// <param name="vessel">With her rules and lightship, and her particulars if she is a high-speed craft.</param>
    /// <param name="spaces">Her compartments and tanks.</param>
    /// <param name="models">One for each of her hull models.</param>
    /// <param name="given">As her file lists them.</param>
    /// <param name="bulkheadDeck">Empty where it is the deck of her model.</param>
    public static IReadOnlyList<DamageCase> Of(
        Vessel vessel, IReadOnlyList<FloodSpace> spaces, IReadOnlyList<SpaceModel> models, IReadOnlyList<DamageCase> given,
        IReadOnlyList<Position> bulkheadDeck)
    {
        DamageCriterion[] yacht =
            [.. vessel.Rules.Where(rules => rules.Subject == RuleSubject.Damage).SelectMany(rules => DamageRules.Criteria(rules, vessel))];
        RuleSet? code = vessel.Rules.FirstOrDefault(rules => rules.Subject == RuleSubject.HighSpeed);
        HighSpeedCraft? craft = vessel.HighSpeed;
        IReadOnlyList<DamageCriterion> usual = craft is null ? [] : HighSpeedCode.AfterDamage(craft, code!);
        IReadOnlyList<DamageCriterion> raked = craft is null ? [] : HighSpeedCode.AfterFullRaking(craft, code!);

        var list = new CaseList(spaces, given);
        if (yacht.Length > 0)
        {
            list.Add(list.EachInTurn(models));
        }

        if (craft is { GeneratesCases: true })
        {
            list.Add(models.SelectMany(model => CaseGenerator.Cases(model, craft.Extents, craft.Design.Draught, raked.Count > 0)));
        }

        list.Hold(DamageCause.Given, list.Missing(vessel, models, bulkheadDeck, yacht.Length > 0));
        if (raked.Count > 0 && !list.cases.Exists(damage => damage.Causes.HasFlag(DamageCause.FullRaking)))
        {
            list.Hold(
                DamageCause.FullRaking,
                [new("Raking throughout", "no case of full-length raking is given", "list one with `full_raking: yes`")]);
        }

        return
        [
            .. list.cases.Select(damage => damage with
            {
                Criteria =
                [
                    .. (damage.Causes & (DamageCause.Given | DamageCause.OneCompartment)) == 0 ? []
                        : yacht.Where(criterion => damage.Tables is null || !criterion.InStages),
                    .. damage.IsOnlyFullRaking ? [] : usual,
                    .. damage.Causes.HasFlag(DamageCause.FullRaking) ? raked : [],
                ],
            }),
        ];
    }

    /// <summary>Each compartment, and each tank on her shell. A case goes by its space's name, with the id where names repeat.</summary>
    private IEnumerable<DamageCase> EachInTurn(IReadOnlyList<SpaceModel> models) =>
        from space in spaces
        where models.Any(model => space.Tank is null || model.IsOnShell(space))
        let name = spaces.Count(other => other.Name == space.Name) > 1 ? $"{space.Name} ({space.Id})" : space.Name
        select new DamageCase(name, [space]) { Causes = DamageCause.OneCompartment };

    private MissingCase[] Missing(Vessel vessel, IReadOnlyList<SpaceModel> models, IReadOnlyList<Position> bulkheadDeck, bool isYacht)
    {
        if (cases.TrueForAll(damage => damage.IsOnlyFullRaking))
        {
            string why = models.Count == 0 ? "she has no hull model or damaged cross curves" : "no `compartments` are given";
            return [new("Any damage", why, "give a `hull` and her `compartments`, or `damage_cases` each with its `cross_curves`")];
        }

        if (models.Count == 0)
        {
            return isYacht ? [.. MissingCases.OfTables(vessel, spaces, cases)] : [];
        }

        MissingCase[] ungenerated = vessel.HighSpeed is { GeneratesCases: false }
            ? [new("The Code's extents", "her cases were not generated", "describe her in `compartments`, joining the smallest spaces")]
            : [];
        return [.. MissingCases.OfHull(vessel, models, bulkheadDeck), .. ungenerated];
    }

    private void Add(IEnumerable<DamageCase> generated)
    {
        foreach (DamageCase damage in generated)
        {
            IReadOnlyList<FloodSpace> flooded = FloodSpace.OpenWith(damage.Spaces, spaces);
            int same = cases.FindIndex(known => known.Tables is null && known.Spaces.SequenceEqual(flooded));
            if (same >= 0)
            {
                cases[same] = cases[same] with { Causes = cases[same].Causes | damage.Causes };
            }
            else
            {
                string name = damage.Name == DamageCase.KeyOf(damage.Spaces) ? DamageCase.KeyOf(flooded) : damage.Name;
                cases.Add(damage with { Name = Unused(name, "generated"), Spaces = flooded });
            }
        }
    }

    private void Hold(DamageCause cause, IEnumerable<MissingCase> missing)
    {
        foreach (MissingCase each in missing)
        {
            cases.Add(new DamageCase(Unused(each.Name, "lacking"), []) { Causes = cause, Missing = each });
        }
    }

    private string Unused(string name, string mark) => cases.Exists(known => known.Name == name) ? Unused($"{name} ({mark})", mark) : name;
}
