import { Icon } from "./Icon.jsx";

/**
 * With `iconOnly`, the children are the button's name and tooltip.
 * @param {{icon?: import("./Icon.jsx").IconName, kind?: "primary" | "quiet", iconOnly?: boolean,
 *   class?: string} & Omit<import("preact").JSX.IntrinsicElements["button"], "class">} props
 */
export function Button({ icon, kind, iconOnly, children, class: extra, ...rest }) {
  const classes = [kind, iconOnly && "icon-only", extra].filter(Boolean).join(" ");
  const tooltip = iconOnly && typeof children === "string" ? children : undefined;
  return (
    <button type="button" class={classes} title={tooltip} {...rest}>
      {icon && <Icon name={icon} />}
      <span class={iconOnly ? "visually-hidden" : "button-text"}>{children}</span>
    </button>
  );
}
