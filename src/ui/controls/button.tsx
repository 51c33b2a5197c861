import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
}

/** Looks are chosen by class: primary, quiet, large. */
export function Button({ icon: Icon, className = '', children, ...rest }: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button ${className}`} {...rest}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className = 'quiet',
  ...rest
}: ButtonProps & { label: string }): ReactElement {
  return <Button className={`icon ${className}`} aria-label={label} title={label} {...rest} />;
}
