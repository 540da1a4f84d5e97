export interface Currency {
  symbol: string;
  position: "before" | "after";
  digits: [number, number];
}

export interface Company {
  id: number;
  name: string;
  sequence?: number;
  child_ids?: number[];
  parent_id?: number | false;
}

export interface Session {
  uid: number;
  name: string;
  username: string;
  db: string;
  partner_id: number;
  partner_write_date?: string;
  is_admin: boolean;
  is_system: boolean;
  is_internal_user?: boolean;
  home_action_id?: number | false;
  user_context?: Record<string, unknown>;
  user_settings?: Record<string, unknown>;
  user_companies?: { current_company: number; allowed_companies: Record<string, Company> };
  currencies?: Record<string, Currency>;
  view_info?: Record<string, { display_name: string; icon: string; multi_record: boolean }>;
  active_ids_limit?: number;
  max_file_upload_size?: number;
  show_effect?: boolean;
  /** Addons add their own keys from Python. */
  [key: string]: unknown;
}

export const session = (odoo.__session_info__ ?? {}) as Session;
