namespace Flexure.Teaching;

/// <summary>Marks a static method that takes one object and returns the <see cref="View"/> a notebook shows for its type.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ShowsAttribute : Attribute;
