using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Tiles are read when they are first needed, so a damaged one can show anywhere.</summary>
internal static class TerrainFiles
{
    public static T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TerrainFileException e)
        {
            throw AsUnreadable(e);
        }
    }

    public static UnreadableFileException AsUnreadable(TerrainFileException e) => new(e.Path, e.Message);
}
