namespace BookletGen.Booklet.Identity;

/// <summary>The program's name and version, as its outputs print them.</summary>
internal static class Product
{
    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);

    public static string NameAndVersion => $"BookletGen {Version}";
}
