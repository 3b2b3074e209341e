using System.Diagnostics.CodeAnalysis;

namespace Flexure;

/// <summary>
/// An immutable table of items in the order they were added, found by key. A table and those grown from it share one store,
/// of which each sees only its own first items, so building a model costs constant time a part. Growing the same table a
/// second time copies it. Any thread may use it.
/// </summary>
internal readonly struct GrowingTable<TKey, T>
    where TKey : notnull
    where T : class
{
    private readonly Store? store;

    private GrowingTable(Store store, int count) => (this.store, Count) = (store, count);

    public int Count { get; }

    /// <summary>A table with one more item, whose key must be new.</summary>
    public GrowingTable<TKey, T> Add(TKey key, T item)
    {
        var shared = store ?? new();
        lock (shared.Gate)
        {
            var own = shared.Items.Count == Count ? shared : shared.First(Count);
            own.Places.Add(key, Count);
            own.Items.Add(item);
            return new(own, Count + 1);
        }
    }

    public bool TryGet(TKey key, [NotNullWhen(true)] out T? item)
    {
        item = null;
        if (store is not null)
        {
            lock (store.Gate)
            {
                item = store.Places.TryGetValue(key, out var place) && place < Count ? store.Items[place] : null;
            }
        }

        return item is not null;
    }

    public T[] ToArray()
    {
        var items = new T[Count];
        if (store is not null)
        {
            lock (store.Gate)
            {
                store.Items.CopyTo(0, items, 0, Count);
            }
        }

        return items;
    }

    private sealed class Store
    {
        public Lock Gate { get; } = new();

        public List<T> Items { get; private init; } = [];

        public Dictionary<TKey, int> Places { get; private init; } = [];

        public Store First(int count) => new() { Items = Items[..count], Places = new(Places.Where(entry => entry.Value < count)) };
    }
}
