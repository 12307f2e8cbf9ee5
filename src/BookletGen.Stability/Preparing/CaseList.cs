namespace BookletGen.Stability.Preparing;

/// <summary>
/// Puts together the damage cases that her rules call for and those that her file adds, each with its criteria. Where a case of the
/// rules cannot be worked out, one that is not assessed holds its place.
/// </summary>
internal sealed class CaseList(IReadOnlyList<FloodSpace> spaces, IEnumerable<StatedDamageCase> listed)
{
    private readonly List<DamageCase> cases = [.. listed.Select(stated => Listed(stated, spaces))];

    /// <summary>Returns at least one case. Listed cases come first, and keep their names where the rules flood the same spaces.</summary>
    public static IReadOnlyList<DamageCase> Of(VesselModel vessel, IReadOnlyList<FloodSpace> spaces, IReadOnlyList<SpaceModel> models)
    {
        DamageCriterion[] yacht =
            [.. vessel.Rules.Where(rules => rules.Subject == RuleSubject.Damage).SelectMany(rules => DamageRules.Criteria(rules, vessel))];
        RuleSet? code = vessel.Rules.FirstOrDefault(rules => rules.Subject == RuleSubject.HighSpeed);
        HighSpeedCraft? craft = vessel.HighSpeed;
        IReadOnlyList<DamageCriterion> usual = craft is null ? [] : HighSpeedCode.AfterDamage(craft, code!);
        IReadOnlyList<DamageCriterion> raked = craft is null ? [] : HighSpeedCode.AfterFullRaking(craft, code!);

        var list = new CaseList(spaces, vessel.DamageCases);
        if (yacht.Length > 0)
        {
            list.Add(list.EachInTurn(models));
        }

        if (craft is { GeneratesCases: true })
        {
            list.Add(models.SelectMany(model => CaseGenerator.Cases(model, craft.Extents, craft.Design.Draught, raked.Count > 0)));
        }

        list.AddPlaceholders(DamageCause.Given, list.Missing(vessel, models, yacht.Length > 0));
        if (raked.Count > 0 && !list.cases.Exists(damage => damage.Causes.HasFlag(DamageCause.FullRaking)))
        {
            list.AddPlaceholders(
                DamageCause.FullRaking,
                [new("Raking throughout", "no case of full-length raking is given", "list one with `full_raking: yes`")]);
        }

        DamageCriterion[] CriteriaOf(DamageCase damage)
        {
            bool isYachtCase = (damage.Causes & (DamageCause.Given | DamageCause.OneCompartment)) != 0;
            IEnumerable<DamageCriterion> minor = yacht.Where(criterion => isYachtCase && (damage.Tables is null || !criterion.InStages));
            return [.. minor, .. damage.IsOnlyFullRaking ? [] : usual, .. damage.Causes.HasFlag(DamageCause.FullRaking) ? raked : []];
        }

        return [.. list.cases.Select(damage => damage with { Criteria = CriteriaOf(damage) })];
    }

    private static DamageCase Listed(StatedDamageCase stated, IReadOnlyList<FloodSpace> spaces) =>
        new(stated.Name, FloodSpace.OpenWith([.. spaces.Where(space => stated.Flood.Contains(space.Id))], spaces))
        {
            Causes = stated.FullRaking ? DamageCause.FullRaking : DamageCause.Given,
            Tables = stated.Tables,
        };

    /// <summary>Makes a case of each compartment and each tank on her shell, named for the space, with its id where names repeat.</summary>
    private IEnumerable<DamageCase> EachInTurn(IReadOnlyList<SpaceModel> models) =>
        from space in spaces
        where models.Any(model => space.Tank is null || model.IsOnShell(space))
        let name = spaces.Count(other => other.Name == space.Name) > 1 ? $"{space.Name} ({space.Id})" : space.Name
        select new DamageCase(name, [space]) { Causes = DamageCause.OneCompartment };

    private MissingCase[] Missing(VesselModel vessel, IReadOnlyList<SpaceModel> models, bool isYacht)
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
        return [.. MissingCases.OfHull(vessel, models, vessel.BulkheadDeck), .. ungenerated];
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
                cases.Add(damage with { Name = UniqueName(name, "generated"), Spaces = flooded });
            }
        }
    }

    private void AddPlaceholders(DamageCause cause, IEnumerable<MissingCase> missing)
    {
        foreach (MissingCase each in missing)
        {
            cases.Add(new DamageCase(UniqueName(each.Name, "lacking"), []) { Causes = cause, Missing = each });
        }
    }

    private string UniqueName(string name, string mark) =>
        cases.Exists(known => known.Name == name) ? UniqueName($"{name} ({mark})", mark) : name;
}
