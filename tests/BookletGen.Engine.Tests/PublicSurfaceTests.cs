using System.Reflection;

namespace BookletGen.Engine.Tests;

public sealed class PublicSurfaceTests
{
    [Fact]
    public void Every_recorded_member_of_the_library_is_still_there()
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        static string Line(MemberInfo member) => member switch
        {
            MethodBase method => $"{method} ({string.Join(", ", method.GetParameters().Select(p => p.Name + (p.IsOptional ? "?" : "")))})",
            FieldInfo { IsLiteral: true } constant => $"{constant} = {constant.GetRawConstantValue()}",
            _ => $"{member}",
        };

        Recorded.AssertPromiseKept(
            "library.txt",
            new[] { typeof(VesselReport), typeof(Booklets) }.SelectMany(entry => entry.Assembly.ExportedTypes).SelectMany(
                type => type.GetMembers(Declared).Where(member => member is not PropertyInfo).Select(member => $"{type}: {Line(member)}")));
    }

    [Theory]
    [InlineData("BookletGen.Stability")]
    [InlineData("BookletGen.Input")]
    [InlineData("BookletGen.Documents")]
    [InlineData("BookletGen.Booklet")]
    [InlineData("BookletGen.Writers")]
    [InlineData("BookletGen.Review")]
    [InlineData("BookletGen.Application")]
    public void The_stages_inside_the_packages_promise_nothing(string stage) => Assert.Empty(Assembly.Load(stage).ExportedTypes);
}
