namespace BookletGen.Booklet.Identity;

/// <summary>How the program names itself in what it writes.</summary>
internal static class Product
{
    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);

    public static string NameAndVersion => $"BookletGen {Version}";
}
