using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads the parts of a vessel file that are printed but take no part in a calculation.</summary>
internal static class ParticularsReader
{
    private static readonly string[] PrintedParticulars =
    [
        "official_number", "port_of_registry", "owner", "classification_society", "builder", "yard_number", "keel_laid", "gross_tonnage",
        "area_of_operation", "crew", "passengers",
    ];

    private static readonly string[] PrintedDimensions =
        ["loa", "beam", "depth", "summer_draught", "assigned_freeboard", "keel_thickness", "rake_of_keel"];

    public static BookletIssue Issue(YamlValue booklet) => new(booklet["number"].Text(), booklet["revision"].Text(), booklet["date"].Date())
    {
        Reason = booklet["reason"].Text(),
        Earlier =
        [
            .. booklet["earlier_revisions"].List().Select(past => new PastIssue(
                past["revision"].Required("its letter or number").Text() ?? "", past["date"].Date(), past["reason"].Text())),
        ],
    };

    public static Particulars Particulars(YamlValue value) => new()
    {
        Type = value["type"].Text(),
        OfficialNumber = value["official_number"].Text(),
        PortOfRegistry = value["port_of_registry"].Text(),
        Owner = value["owner"].Text(),
        ClassificationSociety = value["classification_society"].Text(),
        Builder = value["builder"].Text(),
        YardNumber = value["yard_number"].Text(),
        KeelLaid = value["keel_laid"].Text(),
        GrossTonnage = value["gross_tonnage"].Number(Bounds.Positive),
        AreaOfOperation = value["area_of_operation"].Text(),
        Crew = value["crew"].Count(),
        Passengers = value["passengers"].Count(),
    };

    public static MasterNotes Notes(YamlValue value) => new()
    {
        Closures = value["closures"].Texts(),
        CrossConnections = value["cross_connections"].Texts(),
        Restrictions = value["restrictions"].IsGiven ? value["restrictions"].Texts() : null,
        Procedures = new Procedures
        {
            InPort = value["procedures"]["in_port"].Texts(),
            BeforeSailing = value["procedures"]["before_sailing"].Texts(),
            HeavyWeather = value["procedures"]["heavy_weather"].Texts(),
            AtSea = value["procedures"]["at_sea"].Texts(),
            AfterDamage = value["procedures"]["after_damage"].Texts(),
        },
    };

    /// <summary>Warns of whatever a full booklet will have to print as "not stated".</summary>
    public static void WarnOfGaps(YamlValue root)
    {
        (string Parent, string[] Keys)[] printed =
        [
            ("booklet", ["number", "revision"]),
            ("particulars", PrintedParticulars),
            ("dimensions", PrintedDimensions),
            ("notes", ["closures", "restrictions"]),
        ];
        foreach ((string parent, string[] keys) in printed)
        {
            if (keys.Where(key => !root[parent][key].IsGiven).ToArray() is [_, ..] missing)
            {
                root[parent].Warn(
                    $"the booklet will read \"not stated\" for: {string.Join(", ", missing)}",
                    $"give {(missing.Length == 1 ? "it" : "them")} under `{parent}:`"
                        + $"{(missing.Contains("restrictions") ? "; `restrictions: []` declares that there are none" : "")}");
            }
        }
    }
}
